export const say = () => 'really said';
