import {
  checkbox,
  complex,
  control,
  docx,
  dropDown,
  field,
  merge,
  p,
  row,
  run,
  table,
  textBox,
} from './build.js';
import { base64, dataUrl, gif, jpeg, png } from './pictures.js';

const FUNCTIONS = [
  'none.empty()',
  'plan.lsttxt()',
  'plan.lsttitle()',
  'plan.lst(price)',
  'plan.con("1")',
  'child.cnt()',
  'plan.rep(1#first)',
  'ticks.rep(on|off#x|o).cf()',
  'signs.cf()',
  'logo.image(60)',
  'photos.b64img(|24)',
  'site.url()',
  'plan.cb("1")',
  'plan.cb("2")',
];
const gone = (text) => p('REMOVED', field(text));

/** One page with every function and every kind of field. */
export const showcase = {
  template: docx(
    [
      table(
        ...FUNCTIONS.map((text) => row(text, field(text))),
        row('REMOVED', field('none.rmr()')),
      ),
      gone('none.rmp()'),
      p('Children:'),
      table(row(field('child.row()'), field('age'))),
      p(
        'Legacy: ',
        checkbox('agreed'),
        ' ',
        dropDown('plan', 'Plus', 'Basic'),
        ' Controls: ',
        control('name', '<w:text/>'),
        ' ',
        control('agreed', '<w14:checkbox><w14:checked w14:val="0"/></w14:checkbox>'),
      ),
      table(row(gone('none.rmt()'))),
      p(
        complex([
          'IF ',
          merge('plan'),
          ' = 1 "Price: ',
          merge('plan.lst(price) \\# "0.00 €"'),
          '" "free"',
        ]),
      ),
      table(row(gone('none.rmtp()'))),
      p('REMOVED'),
      p(merge('html')),
      p(textBox(p('Boxed: ', field('name')))),
    ].join(''),
    {
      header: p(
        field('logo.image(|20)'),
        run(' Header of ', '<w:b/>'),
        field('name', { format: '<w:b/>' }),
      ),
    },
  ),
  values: {
    name: 'Ada',
    plan: '1',
    agreed: true,
    child: ['Kim', 'Lou'],
    age: [7, 9],
    ticks: ['on', 'off'],
    signs: 'Jü(*',
    logo: dataUrl(png(80, 20)),
    photos: [png(8, 8), gif(), jpeg(), jpeg(6)].map(base64),
    site: 'https://example.org',
    html: `<h2>Heading</h2><p style="text-align:center"><b>bold</b> <i>italic</i> <u>under</u> <s>struck</s>
      H<sub>2</sub>O x<sup>2</sup> <span style="color:crimson;background:#ffd">red</span> <a href="mailto:a@example.org">mail</a></p>
      <ol start="3"><li>third<ul><li>nested</li></ul></li><li>fourth<ol type="a"><li>lettered</li></ol></li></ol><hr>
      <table><thead><tr bgcolor="#ddd"><th colspan="2">Wide</th><th width="20%">Narrow</th></tr></thead>
      <tr><td rowspan="2">Tall</td><td>one<br>two</td><td><img src="${dataUrl(png(400, 50))}"></td></tr><tr><td><ul><li>in a cell</ul></td></tr></table>
      <blockquote><code>quoted code</code></blockquote>`,
  },
  fields: {
    plan: { options: [{ value: '1', text: 'Basic', title: 'Basic plan', columns: { price: 5 } }] },
  },
};
