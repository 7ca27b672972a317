import { check } from 'react-katas/kit';
