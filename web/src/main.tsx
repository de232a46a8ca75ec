import { render } from 'preact';
import { App } from './shell/App';
import './styles/tokens.css';
import './styles/base.css';
import './styles/shell.css';
import './styles/home.css';
import './styles/page.css';
import './styles/fields.css';
import './styles/answers.css';
import './styles/steps.css';
import './styles/lines.css';
import './styles/tables.css';
import './styles/pictures.css';
import './styles/lessons.css';
import './styles/presentation.css';
import './styles/print.css';

render(<App />, document.getElementById('app') as HTMLElement);
