// Finds the sections that hold every word asked for; a word in a title counts for more.
addEventListener('DOMContentLoaded', () => {
  const [query, count, results] = ['query', 'count', 'results'].map(id => document.getElementById(id));
  const fold = text => text.toLowerCase().replace(/[–−]/g, '-');
  const search = () => {
    const words = fold(query.value).split(/\s+/).filter(Boolean);
    const found = !words.length ? [] : searchIndex.map(([address, page, heading, text]) => {
      const title = heading ? `${page} › ${heading}` : page;
      const hits = words.map(word => (fold(title).includes(word) ? 10 : 0) + Math.min(8, fold(text).split(word).length - 1));
      return { address, title, text, score: hits.every(Boolean) ? hits.reduce((a, b) => a + b) : 0 };
    }).filter(entry => entry.score).sort((a, b) => b.score - a.score);
    count.textContent = !words.length ? '' : `${found.length} section${found.length === 1 ? '' : 's'} found${found.length > 40 ? '; the best 40 are shown' : ''}.`;
    results.replaceChildren(...found.slice(0, 40).flatMap(({ address, title, text }) => {
      const start = Math.max(0, fold(text).indexOf(words[0]) - 80);
      return [
        Object.assign(document.createElement('a'), { href: address, textContent: title }),
        Object.assign(document.createElement('p'), { textContent: `${start ? '…' : ''}${text.slice(start, start + 240)}…` }),
      ];
    }));
  };
  query.value = new URLSearchParams(location.search).get('q') ?? '';
  query.addEventListener('input', search);
  search();
});
