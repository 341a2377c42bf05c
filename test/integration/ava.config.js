export default { files: ['build/test/integration/**/*.test.js'], workerThreads: false, concurrency: 1, timeout: '10m' };
