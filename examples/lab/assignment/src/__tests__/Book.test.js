import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import Book from '../Book';

const book = { id: 7, title: 'A Map of Fog' };

describe('Book', () => {
  test('shows the title', () => {
    render(<Book book={book} />);
    expect(screen.getByRole('listitem')).toHaveTextContent('A Map of Fog');
  });

  test('calls onRead with the id', async () => {
    const onRead = jest.fn();
    render(<Book book={book} onRead={onRead} />);
    await userEvent.click(screen.getByRole('button', { name: 'Mark as read' }));
    expect(onRead).toHaveBeenCalledWith(7);
  });
});
