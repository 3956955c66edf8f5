// By `require`, since not every set-up allows `import()`.
exports.loadCore = () => require('@expectcall/core');
