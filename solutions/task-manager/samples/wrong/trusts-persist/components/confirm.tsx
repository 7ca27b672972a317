import type { ReactNode } from 'react';
import { AlertDialog as P } from 'radix-ui';
import { buttonVariants } from '@/components/ui/button';
export function Confirm({
  children,
  description,
  action = 'Continue',
  onConfirm,
}: {
  children: ReactNode;
  description: string;
  action?: string;
  onConfirm: () => void;
}) {
  return (
    <P.Root>
      <P.Trigger asChild>{children}</P.Trigger>
      <P.Portal>
        <P.Overlay className="fixed inset-0 z-50 bg-black/50 data-[state=closed]:animate-out data-[state=closed]:fade-out-0 data-[state=open]:animate-in data-[state=open]:fade-in-0" />
        <P.Content className="fixed top-1/2 left-1/2 z-50 grid w-full max-w-lg -translate-1/2 gap-4 rounded-lg border bg-background p-6 duration-200 data-[state=closed]:animate-out data-[state=closed]:zoom-out-95 data-[state=open]:animate-in data-[state=open]:zoom-in-95">
          <P.Title className="text-lg font-semibold">Are you absolutely sure?</P.Title>
          <P.Description className="text-sm text-muted-foreground">{description}</P.Description>
          <div className="flex justify-end gap-2">
            <P.Cancel className={buttonVariants({ variant: 'outline' })}>Cancel</P.Cancel>
            <P.Action className={buttonVariants({ variant: 'destructive' })} onClick={onConfirm}>
              {action}
            </P.Action>
          </div>
        </P.Content>
      </P.Portal>
    </P.Root>
  );
}
