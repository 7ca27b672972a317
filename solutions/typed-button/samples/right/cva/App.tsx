export { Button as default } from './components/button';
