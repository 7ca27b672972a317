- reason: No section has that id.
  mutants:
    - App.tsx | const [openIds, setOpenIds] = useState<string[]>(«[]»); → ["Stryker was here"]

- reason: The looks are free.
  mutants:
    - components/ui/accordion.tsx | return <div data-slot="accordion" className={cn(«'mx-auto max-w-md px-4'», className)} {...props} />; → ""
    - components/ui/accordion.tsx | return <div data-slot="accordion-item" className={cn(«'border-b border-border'», className)} {...props} />; → ""
    - components/ui/accordion.tsx | «'group flex w-full items-center justify-between py-3 font-medium outline-ring'», → ""
    - components/ui/accordion.tsx | className={cn(«'pb-3 text-sm text-muted-foreground'», className)} → ""
    - 'lib/utils.ts | export function cn(...classes: ClassValue[]): string «{ …» → {}'
