import expectcall from '@expectcall/vitest-plugin';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [expectcall()],
});
