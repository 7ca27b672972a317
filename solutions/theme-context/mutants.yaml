- reason: What the themes look like is free.
  mutants:
    - "App.tsx | <div style={«{ colorScheme: theme, background: 'Canvas', color: 'CanvasText' }»}> → {}"
    - 'App.tsx | <div style={{ colorScheme: theme, background: «''Canvas''», color: ''CanvasText'' }}> → ""'
    - 'App.tsx | <div style={{ colorScheme: theme, background: ''Canvas'', color: «''CanvasText''» }}> → ""'
