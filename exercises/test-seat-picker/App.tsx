// What the preview shows. It is not graded.
import SeatPicker from './SeatPicker';

const seats = ['A1', 'A2', 'A3', 'A4'].map((label) => ({ label, taken: label === 'A3' }));

export default function App() {
  return <SeatPicker seats={seats} most={2} onBook={(labels) => alert(`Booked ${labels.join(' and ')}`)} />;
}
