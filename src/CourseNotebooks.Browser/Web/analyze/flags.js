// The messages are the command's, and name its options. Here each such name leads to its field.
import { create } from '../common/dom.js';

// "--probe-lag", or with a role, "--unit time=".
const FLAG = /(--[a-z]+(?:-[a-z]+)*(?: [a-z_0-9]+=)?)/;

function fieldOf(flag) {
  const [option, role] = flag.slice('--'.length).replace('=', '').split(' ');
  return document.getElementById(`option-${option}-${role}`)
    ?? document.getElementById(`option-${option}`)
    ?? document.querySelector(`#options [name=${option}]`);
}

function unfold(field) {
  field.closest('details')?.setAttribute('open', '');
}

function linkTo(field, flag) {
  const onclick = event => {
    event.preventDefault();
    unfold(field);
    field.focus();
  };
  return create('a', { className: 'flag', href: `#${field.id}`, onclick }, flag);
}

// Every second piece of a message that is split at its flags is a flag.
const isFlag = (_, index) => index % 2 === 1;

/** A message as texts, and links for the options that it names. */
export function withFlagsLinked(message) {
  return message.split(FLAG).map((piece, index) => {
    const field = isFlag(piece, index) ? fieldOf(piece) : null;
    return field ? linkTo(field, piece) : piece;
  });
}

/** Marks and shows the fields that a refusal names, and no others. */
export function markFieldsNamedIn(message) {
  const named = message.split(FLAG).filter(isFlag).map(fieldOf);
  for (const field of document.querySelectorAll('#options [name]')) {
    field.classList.toggle('named', named.includes(field));
    if (named.includes(field)) unfold(field);
  }
}
