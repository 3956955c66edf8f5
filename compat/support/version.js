export const version = () => 'real';
