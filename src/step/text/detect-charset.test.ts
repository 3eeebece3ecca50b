import { describe, expect, it } from 'vitest';
import { encodeText } from '../../testing/encode-text';
import { stepText } from '../../testing/files';
import { openFile } from '../open-file';
import { writeRecord } from '../write-values';

const NAMES = {
  'windows-1252': [
    ['Tür'],
    ['Außenwand'],
    ['Größe'],
    ['Fenêtre'],
    ['Façade côté est'],
    ['Baño'],
    ['Dør'],
    ['Ø20'],
    ['m³'],
    ['m²'],
    ['90°'],
    ['°C'],
    ['m¹'],
    ['Þak'],
    ['Étage 1'],
    ['Località'],
    ['Fundação'],
    ['Väliseinä'],
    ['Bâtiment à démolir'],
    ['5 €'],
    ['Wall – “new”'],
    ['Vægge på første sal'],
    ['TÜR'],
    ['ÉLÉVATION'],
    ['Pièce', 'Modèle', 'Système', 'kg/m³', 'Ø 16'],
    ['Søjle', 'Bjælke', 'Dæk'],
    ['Nº 3'],
    ['ÄÖÜ äöü'],
  ],
  'windows-1250': [
    ['Ściana zewnętrzna'],
    ['Słup'],
    ['Materiał'],
    ['Stěna'],
    ['Příčka'],
    ['Dveře', 'Střecha', 'Stěna nosná'],
    ['Ściana'],
    ['Podłoga', 'm', 'Piętro'],
    ['Fereastră', 'Uşă', 'Pardoseală'],
    ['Železobeton', 'Podlaží', 'Vnější stěna'],
  ],
  'windows-1251': [
    ['Стена'],
    ['Окно'],
    ['Дверь'],
    ['Этаж 1'],
    ['СТЕНА'],
    ['Пол'],
    ['Бетон B25'],
    ['Стіна зовнішня'],
    ['ОК-1', 'Плита'],
    ['КОЛОННА', 'БАЛКА'],
  ],
  'windows-1253': [['Τοίχος εξωτερικός', 'Πόρτα', 'Παράθυρο', 'Όροφος']],
  'windows-1254': [['Dış duvar', 'Kapı', 'Döşeme', 'Kiriş']],
  shift_jis: [
    ['壁'],
    ['外壁'],
    ['ドア'],
    ['1階'],
    ['コンクリート'],
    ['構造'],
    ['表'],
    ['ソファ', '機能'],
    ['ｺﾝｸﾘｰﾄ', '柱'],
    ['会議室'],
  ],
  gbk: [['墙'], ['门'], ['外墙'], ['混凝土'], ['标高 1'], ['基本墙', '楼板'], ['会议室'], ['卫生间', '厨房']],
  big5: [['混凝土', '樓板', '外牆']],
  'euc-kr': [['콘크리트', '기둥', '외벽']],
};
const CASES = Object.entries(NAMES).flatMap(([page, files]) => files.map((names) => [page, names]));

const model = (names) => stepText(names.map((name, at) => `#${at + 1}=IFCMATERIAL('${name}',$,$);`).join('\n'));
const namesOf = (file) => file.ofClass('IfcMaterial').map((material) => material.text('Name'));

function escapeBytes(bytes) {
  const escape = (byte) => {
    if (byte < 128) return byte === 92 ? '\\\\' : String.fromCharCode(byte);
    return byte > 160 && byte < 255
      ? `\\S\\${String.fromCharCode(byte - 128)}`
      : `\\X\\${byte.toString(16).toUpperCase()}`;
  };
  return [...bytes].map(escape).join('');
}

describe('a legacy code page', () => {
  it.each(CASES)('is told from raw %s: %j', async (page, names) => {
    const file = await openFile(encodeText(model(names), page));
    expect(namesOf(file)).toEqual(names);
    expect(file.warnings).toMatchObject([{ code: 'encoding', message: expect.stringContaining(page) }]);
  });

  // One short word is too little to overrule the standard, which says that escapes are Latin-1.
  const telling = CASES.filter(
    ([page, names]) => page === 'windows-1252' || names.join('').length > (page.startsWith('windows') ? 9 : 2),
  );
  it.each(telling)('is told from escaped %s: %j', async (page, names) => {
    const file = await openFile(encodeText(model(names.map((name) => escapeBytes(encodeText(name, page))))));
    expect(namesOf(file)).toEqual(names);
  });

  it.each([
    ['m¹'],
    ['°C'],
    ['ÆØÅ', 'æøå', 'Ñ'],
    ['Latei per m¹', 'Gewicht_per_m¹', 'kg/m¹', '°C', '°F', '¼"', '¿Qué?', '±0', '£'],
  ])('is not suspected behind valid escapes: %j', async (...names) => {
    const file = await openFile(encodeText(model(names.map((name) => escapeBytes(Buffer.from(name, 'latin1'))))));
    expect([namesOf(file), file.warnings]).toEqual([names, []]);
  });

  it('may have a second byte that is a backslash, doubled or not', async () => {
    const bytes = Buffer.from(
      model(['\x8d\\\x91\xa2', '\x8d\\\\\x91\xa2', '\x95\\', '\x95\\\\X2\\00E4\\X0\\']),
      'latin1',
    );
    expect(namesOf(await openFile(bytes))).toEqual(['構造', '構造', '表', '表ä']);
  });

  it('may stand beside UTF-8, raw or escaped', async () => {
    const bytes = Buffer.from(model(['T\xfcr', 'S\xc3\xbcd', 'S\\X\\C3\\X\\BCd']), 'latin1');
    expect(namesOf(await openFile(bytes))).toEqual(['Tür', 'Süd', 'Süd']);
  });

  it('yields to the chosen encoding, with a warning if the text does not fit that', async () => {
    const bytes = encodeText(model(['Стена']), 'windows-1251');
    const file = await openFile(bytes, { encoding: 'CP1252' });
    expect([namesOf(file), file.encoding, file.warnings]).toEqual([['Ñòåíà'], 'windows-1252', []]);
    expect((await openFile(bytes, { encoding: 'utf8' })).warnings).toMatchObject([{ code: 'encoding' }]);
    await expect(openFile(bytes, { encoding: 'klingon' })).rejects.toMatchObject({ code: 'unknown-encoding' });
  });

  it('does not change how newly written text reads', async () => {
    const file = await openFile(encodeText(model(['コンクリート']), 'shift_jis'));
    const name = "Süd \\ ~ 墙 'Стена' €";
    file.apply(new Map([[2, encodeText(writeRecord(2, 'IfcMaterial', [name], file.schema))]]));
    expect(namesOf(file)).toEqual(['コンクリート', name]);
  });
});
