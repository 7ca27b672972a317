import { CheckIcon, Trash2Icon } from 'lucide-react';
import { Checkbox, Dialog, Select } from 'radix-ui';

export function Tick(props) {
  return (
    <Checkbox.Root className="peer size-4 border data-[state=checked]:bg-black" {...props}>
      <Checkbox.Indicator>
        <CheckIcon className="size-3" />
      </Checkbox.Indicator>
    </Checkbox.Root>
  );
}

export function Choice({ choices, ...props }) {
  return (
    <Select.Root {...props}>
      <Select.Trigger className="flex h-9 items-center border px-3">
        <Select.Value />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content
          position="popper"
          className="data-[state=closed]:animate-out data-[state=open]:animate-in bg-white"
        >
          <Select.Viewport>
            {choices.map((choice) => (
              <Select.Item key={choice} value={choice}>
                <Select.ItemText>{choice}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}

export function DeleteButton({ onDelete }) {
  return (
    <Dialog.Root>
      <Dialog.Trigger>
        <Trash2Icon />
        <span className="sr-only">Delete</span>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 bg-black/50" />
        <Dialog.Content className="data-[state=closed]:animate-out data-[state=closed]:fade-out-0 data-[state=open]:animate-in fixed top-1/2 left-1/2 grid gap-4 bg-white p-6 duration-200">
          <Dialog.Title>Are you sure?</Dialog.Title>
          <Dialog.Description>This cannot be undone.</Dialog.Description>
          <Dialog.Close>Cancel</Dialog.Close>
          <Dialog.Close onClick={onDelete}>Delete</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
