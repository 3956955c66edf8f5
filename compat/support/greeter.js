export const greet = () => 'really greeted';
