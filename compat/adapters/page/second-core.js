export { default as second } from 'second-core';
