import { ChevronDown } from 'lucide-react';
import type { ComponentProps } from 'react';
import { cn } from '../../lib/utils.ts';

export function Accordion({ className, ...props }: ComponentProps<'div'>) {
  return <div data-slot="accordion" className={cn('mx-auto max-w-md px-4', className)} {...props} />;
}

export function AccordionItem({ className, ...props }: ComponentProps<'div'>) {
  return <div data-slot="accordion-item" className={cn('border-b border-border', className)} {...props} />;
}

/** Its arrow turns over while it has `aria-expanded="true"`. */
export function AccordionTrigger({ className, children, ...props }: ComponentProps<'button'>) {
  return (
    <h3>
      <button
        type="button"
        data-slot="accordion-trigger"
        className={cn(
          'group flex w-full items-center justify-between py-3 font-medium outline-ring',
          className,
        )}
        {...props}
      >
        {children}
        <ChevronDown aria-hidden className="size-4 transition-transform group-aria-expanded:rotate-180" />
      </button>
    </h3>
  );
}

export function AccordionContent({ className, ...props }: ComponentProps<'section'>) {
  return (
    <section
      data-slot="accordion-content"
      className={cn('pb-3 text-sm text-muted-foreground', className)}
      {...props}
    />
  );
}
