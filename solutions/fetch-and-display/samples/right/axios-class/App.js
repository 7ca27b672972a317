import axios from 'axios';
import { Component } from 'react';

const api = axios.create({ baseURL: 'https://jsonplaceholder.typicode.com', timeout: 3000 });

export class Posts extends Component {
  state = { posts: null, broken: false };

  componentDidMount() {
    this.load();
  }

  load() {
    api.get('/posts', { params: { _limit: 10 } }).then(
      ({ data }) => this.setState({ posts: data }),
      () => this.setState({ broken: true }),
    );
  }

  render() {
    const { posts, broken } = this.state;
    if (broken) {
      return (
        <div>
          <h2>Oops</h2>
          <h3>Something went wrong</h3>
          <p>We had trouble loading the posts.</p>
        </div>
      );
    }
    if (!posts) return <progress />;
    return (
      <table>
        <tbody>
          {posts.map((post) => (
            <tr key={post.id}>
              <td>{post.id}</td>
              <td>{post.title.toUpperCase()}</td>
              <td>
                {post.body.split('\n').map((line, index) => (
                  <span key={index}>
                    {line}
                    <br />
                  </span>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    );
  }
}
