- title: The query is not put in lower case
  report: Search finds nothing when Caps Lock is on. I typed BOL, and Bolts went.
  difficulty: easy
  skill: Logic
  file: src/search.js
  find: query.trim().toLowerCase()
  replace: query.trim()

- title: The query is not trimmed
  report: Search finds nothing from my phone. It adds a space after each word that it suggests.
  difficulty: easy
  skill: Logic
  file: src/search.js
  find: .trim()
  replace: ''

- title: The button is disabled one step too late
  report: We have minus one bolts. I pressed Take once more than I should have.
  difficulty: medium
  skill: State
  file: src/Part.jsx
  find: part.count === 0
  replace: part.count < 0

- title: Rows are keyed by their place
  report: My note on the hinges went missing. I wrote it, and then searched for them.
  difficulty: hard
  skill: Keys
  edits:
    - file: src/App.jsx
      find: shown.map((part)
      replace: shown.map((part, index)
    - file: src/App.jsx
      find: key={part.name}
      replace: key={index}
  question: When is an index a safe key?
  goodAnswer: When the list is never filtered, sorted or added to at the front, or its rows hold no state.
