module.exports = {
  preset: 'ts-jest',
  setupFiles: ['@expectcall/jest-plugin'],
  verbose: true,
};
