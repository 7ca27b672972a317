# A made-up course. None of its students exists.
version: 1
name: Web 101, spring (made up)
roster: grades.csv # Canvas's gradebook export
adjustments: adjustments.csv
timeZone: America/New_York
assignments:
  - name: "Week 1: Toggle"
    katas: [toggle]
    points: 10
    due: 2026-02-02 17:00
    late: { percentPerDay: 10, mostPercent: 50 }
  - name: "Week 2: State"
    katas: [counter-with-step, shopping-list]
    weights: { counter-with-step: 1, shopping-list: 3 }
    points: 20
    rubric: [{ name: Style, points: 4 }] # yours to give; the grader gives the other 16
    due: 2026-02-09 17:00
    late: { percentPerDay: 10, mostPercent: 50 }
