import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import GiftForm from './GiftForm';

describe('GiftForm', () => {
  let onSend;
  const put = async (label, text) => {
    await userEvent.tripleClick(screen.getByLabelText(label));
    await userEvent.paste(text);
  };
  const send = () => userEvent.click(screen.getByRole('button', { name: /send/i }));
  beforeEach(async () => {
    onSend = vi.fn();
    render(<GiftForm onSend={onSend} />);
    await put('Recipient', 'Di  ');
    await put('Amount', '100');
  });
  describe.each([
    ['Recipient', ' ', 'Di  '],
    ['Amount', '4', '100'],
    ['Amount', '6.25', '100'],
  ])('with %s "%s"', (label, bad, good) => {
    beforeEach(() => put(label, bad).then(send));
    it('is not sent', () => expect(onSend).toHaveBeenCalledTimes(0));
    it('is sent once mended', async () => {
      await put(label, good).then(send);
      await waitFor(() => expect(onSend).toHaveBeenCalledWith({ recipient: 'Di', amount: 100 }));
      expect(screen.queryByText(/^Enter/)).toBeNull();
    });
  });
});
