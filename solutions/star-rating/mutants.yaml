- reason: 'The name "1 stars" contains "1 star".'
  mutants:
    - "App.tsx | aria-label={«star === 1» ? '1 star' : `${star} stars`} → false"
