// Private katas beside this one import this path. New graders take it from the kit.
export { hasTiedMessage } from 'react-katas/kit';
