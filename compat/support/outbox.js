export const send = () => 'really sent';
