import { Component } from 'react';

export default class Tasks extends Component {
  state = { tasks: [], filter: 'all', text: '' };

  componentDidMount() {
    let saved;
    try {
      saved = JSON.parse(localStorage.todos);
    } catch {
      return;
    }
    if (Array.isArray(saved)) this.show(saved.filter((task) => typeof task?.text === 'string'));
  }

  show(tasks) {
    this.setState({ tasks });
  }

  save(tasks) {
    localStorage.todos = JSON.stringify(tasks);
    this.show(tasks);
  }

  add = () => {
    this.save([{ id: Date.now(), text: this.state.text, done: false }, ...this.state.tasks]);
    this.setState({ text: '' });
  };

  render() {
    const { tasks, filter, text } = this.state;
    const shown = tasks.filter((task) => filter === 'all' || task.done === (filter === 'done'));
    return (
      <div>
        <input
          placeholder="Task"
          value={text}
          onChange={(event) => this.setState({ text: event.target.value })}
          onKeyUp={(event) => event.key === 'Enter' && text.trim() && this.add()}
        />
        <button disabled={!text.trim()} onClick={this.add}>
          Add task
        </button>
        <select value={filter} onChange={(event) => this.setState({ filter: event.target.value })}>
          <option value="all">All tasks</option>
          <option value="open">Active tasks</option>
          <option value="done">Completed tasks</option>
        </select>
        <ul>
          {shown.length === 0 && <li>Nothing to do</li>}
          {shown.map((task) => (
            <li key={task.id}>
              <input
                type="checkbox"
                checked={task.done}
                onChange={() =>
                  this.save(tasks.map((other) => (other === task ? { ...task, done: !task.done } : other)))
                }
              />
              {task.text}
              <button onClick={() => this.save(tasks.filter((other) => other !== task))}>Remove</button>
            </li>
          ))}
        </ul>
      </div>
    );
  }
}
