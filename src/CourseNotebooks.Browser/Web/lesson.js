// Makes a published lesson live. The page's run.js fetches this when the reader asks.
import { LessonPage } from './lesson/page.js';
import { PublishedNotebook } from './lesson/notebook.js';
import { Session } from './lesson/session.js';
import './lesson/lesson.css';

/**
 * Fails, leaving the page as it was, if the notebook cannot be had.
 * @param {URL} notebook The published notebook.
 * @param {string} folder Where its cells run, from the top of the course.
 * @param {string} storagePrefix What the keys of this lesson's saved work start with.
 */
export async function start({ notebook, folder, storagePrefix }) {
  // .NET takes longest, so it starts first.
  const session = new Session(folder);
  try {
    new LessonPage(await PublishedNotebook.fetch(notebook), session, storagePrefix).runToFirstResult();
  } catch (error) {
    session.stop();
    throw error;
  }
}
