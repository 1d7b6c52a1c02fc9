// Asks the browser for an element's variables, colours and units, and tells when an answer has changed.
import type { Environment } from '../../parse/environment.ts';
import type { Styles } from '../dom.ts';
import { windowOf } from '../page.ts';
import { ADOPTED_PROPERTIES } from './adoption.ts';
import type { Backdrop } from './backdrop.ts';
import { computeOn } from './override.ts';
import { inheriting } from './style-watch.ts';

export interface PageEnvironment extends Environment {
  /** The background that the page gives the element, if it is one that we could paint. */
  ownBackground?(): string | undefined;
}

export interface Theme {
  /**
   * Runs `read` against the element, and watches the values that it asked for, in place of those of the same `topic`
   * before. If it throws, they are watched only if `evenIfBad`.
   */
  consult<T>(topic: string, read: (environment: PageEnvironment) => T, evenIfBad?: boolean): T;
  forget(topic: string): void;
  /** The topics with a watched value that has changed since the last call. */
  review(): string[];
}

interface Question {
  ask(): string | undefined;
  answer: string | undefined;
  /** Styles for the probe, which change when the answer does. Values for the same property are joined. */
  styles: Styles;
}

function askVariable(host: HTMLElement, name: string): string | undefined {
  const value = windowOf(host).getComputedStyle(host).getPropertyValue(name).trim();
  // An empty variable and an unset one both read as ''. Only the empty one is valid before a length, which tells them
  // apart.
  return value || (computeOn(host, 'shapeMargin', `var(${name}) 7px`) === '7px' ? '' : undefined);
}

/** Chromium 156 crashes if it has to animate a mix that holds currentColor. */
const withCurrentColor = (text: string, color: string): string => text.replace(/currentcolor/gi, color);

function askColor(host: HTMLElement, text: string): string {
  const { color } = windowOf(host).getComputedStyle(host);
  const value = withCurrentColor(text, color);
  return value === color ? color : computeOn(host, 'columnRuleColor', value);
}

function probeStyles(questions: Question[]): Styles {
  const styles: Styles = {};
  for (const [name, value] of questions.flatMap((question) => Object.entries(question.styles))) {
    const separator = name.startsWith('--') ? ' ' : ', ';
    styles[name] = styles[name] && value !== 'inherit' ? styles[name] + separator + value : value;
  }
  return styles;
}

export function createTheme({ host, styleWatch, ownBackground, update }: Backdrop): Theme {
  const topics = new Map<string, Question[]>();
  let probed = '{}';

  function remember(topic: string, questions: Question[]): void {
    topics.set(topic, questions);
    const styles = probeStyles([...topics.values()].flat());
    styleWatch.depend(topics, styles);
    const key = JSON.stringify(styles);
    if (key === probed) return;
    probed = key;
    update();
  }

  function createEnvironment(questions: Map<string, Question>): PageEnvironment {
    const { CSS } = windowOf(host());
    function pose(key: string, styles: Styles, ask: Question['ask']): string | undefined {
      if (!questions.has(key)) questions.set(key, { ask, styles, answer: ask() });
      return questions.get(key)!.answer;
    }
    // The value is watched as a shadow, since a list of shadows holds any number of colours and lengths in one
    // property.
    return {
      ownBackground: () => pose('auto', inheriting(ADOPTED_PROPERTIES), ownBackground),
      // The dash as a fallback tells an unset variable from an empty one, and gives the transition a value to start
      // from.
      variable: (name) =>
        pose(name, { [name]: 'inherit', '--evenlight': `var(${name},-)` }, () => askVariable(host(), name)),
      computedColor(text) {
        if (!CSS.supports('color', text)) return undefined;
        const styles = { color: 'inherit', 'text-shadow': `0 0 ${withCurrentColor(text, 'gray')}` };
        return pose(text, styles, () => askColor(host(), text));
      },
      unitSize(name) {
        const length = `1000${name}`;
        if (!CSS.supports('width', length)) return undefined;
        return (
          parseFloat(pose(length, { 'text-shadow': `${length} 0` }, () => computeOn(host(), 'shapeMargin', length))!) /
          1000
        );
      },
    };
  }

  return {
    consult(topic, read, evenIfBad) {
      const questions = new Map<string, Question>();
      try {
        const result = read(createEnvironment(questions));
        evenIfBad = true;
        return result;
      } finally {
        if (evenIfBad) remember(topic, [...questions.values()]);
      }
    },
    forget: (topic) => remember(topic, []),
    review() {
      function hasChanged(question: Question): boolean {
        const { answer } = question;
        question.answer = question.ask();
        return question.answer !== answer;
      }
      // `filter` and not `some`, so that every answer is brought up to date.
      return [...topics].filter(([, questions]) => questions.filter(hasChanged).length).map(([topic]) => topic);
    },
  };
}
