const { raw } = String;
const long = 'a'.repeat(2000);

/** The integration tests put these same cases to Java. */
export const meanings = [
  { rule: 'the whole text must match', source: '192|10', yes: ['192', '10'], no: ['192.0', '110', '10\n'] },
  { rule: 'a dot takes no line terminator', source: '.', yes: ['a', '😀'], no: ['\n', '\r', '\x85', '\u2028'] },
  { rule: '\\s is ASCII', source: raw`\s`, yes: [' ', '\v'], no: ['\xa0', '\ufeff'] },
  { rule: '$ holds before a final terminator', source: raw`a$\s*`, yes: ['a', 'a\n', 'a\r\n'], no: ['a\n\n', 'a '] },
  { rule: 'case is folded in ASCII alone', source: '(?i)[ké]', yes: ['K', 'é'], no: ['\u212a', 'É'] },
  { rule: 'a negated class is folded first', source: '(?i)[^a]', yes: ['b'], no: ['a', 'A'] },
  { rule: 'a flag holds to the end of its group', source: '(a(?i)b|c)d', yes: ['aBd', 'Cd'], no: ['Abd', 'cD'] },
  { rule: '(?x) drops spaces and comments', source: '(?x) a # one\n | [b c]\\ ', yes: ['a', 'b '], no: ['  ', ' a'] },
  { rule: 'a quantifier after \\E takes one character', source: raw`\Qa.\E+`, yes: ['a..'], no: ['ab', 'a.a.'] },
  {
    rule: 'a word has any letters, and their accents',
    source: raw`.*\bpub`,
    yes: ['/pub', '/é/pub', '/€pub', '/\u0301pub'],
    no: ['/apub', '/épub', '/e\u0301pub', '/٣pub', '/𠮷pub'],
  },
  { rule: '&& intersects', source: '[a-z&&[^aeiou]]', yes: ['b'], no: ['a', '&'] },
  { rule: 'a leading ] is a literal', source: '[]a]', yes: [']', 'a'], no: ['a]'] },
  { rule: 'POSIX classes are ASCII', source: raw`\p{XDigit}\p{Alpha}`, yes: ['Fz'], no: ['gz', 'Fé'] },
  { rule: 'Unicode categories are known', source: raw`\p{Lu}\P{L}`, yes: ['É1'], no: ['é1', 'Éé'] },
  { rule: 'a second count repeats nothing', source: 'a{2}{3}', yes: ['aa'], no: ['aaaaaa'] },
  { rule: 'a possessive quantifier gives nothing back', source: raw`\w++1|a++2`, yes: ['a2'], no: ['a1'] },
  { rule: 'nor does any turn of it', source: '(a|ab){2}+', yes: ['aa'], no: ['aba'] },
  { rule: 'a lookahead may stand anywhere', source: raw`10\.(?!0\.).*`, yes: ['10.1.0.0'], no: ['10.0.0.1'] },
  { rule: 'so may a lookbehind', source: raw`.*(?<!\.(js|css))`, yes: ['a.html'], no: ['a.js', 'a.css'] },
  {
    rule: 'leading lookaheads work on a long text',
    source: '^(?!.*b.*c$)(?s)[abc]+.*|(?=x).*y.*',
    yes: [long, `${long}bca`, `x${long}y`],
    no: [`${long}bc`, `${long}bc\n`, `z${long}y`],
  },
  { rule: 'so do harmless possessives', source: raw`(a++\.)*+b.*c.*`, yes: [`${long}.bc`], no: [`${long}bc`] },
];
