// Private katas beside this one import this path. New graders take these from the kit.
export { Checklist, type ChecklistItem as Item, ticked, unticked } from 'react-katas/kit';
