// The readers of XML, resource tables and tar archives, on what aapt2 and GNU tar write.
import path from 'node:path';
import {
  appNamesOf,
  onOneLine,
  spellResource,
  tableLeftovers,
} from '../../src/android/formats/resource-listing.js';
import { ResourceTable } from '../../src/android/formats/resource-table.js';
import { readXmlListing } from '../../src/android/formats/xml-listing.js';
import { causesOf, explain, newFolder, read, textOf } from '../support/files.js';
import { mustRun } from '../support/process.js';
import { describeWith } from '../support/samples.js';
import { unzipped } from '../support/zip.js';

const FRAMEWORK = '/usr/share/android-framework-res/framework-res.apk';
const NAMESPACES =
  'xmlns:android="http://schemas.android.com/apk/res/android" xmlns:app="http://schemas.android.com/apk/res-auto"';
const ATTRIBUTES = [
  'android:alpha=0.35',
  'android:background=@android:color/white',
  'android:elevation=300.25dp',
  'android:layout_margin=-0.7mm',
  'android:layout_width=match_parent',
  'android:orientation=vertical',
  'android:padding=0.1dp',
  'android:pivotX=33.3%p',
  'android:text=@string/bold',
  'android:textColor=?android:attr/colorAccent',
  'android:textSize=13.7sp',
  'android:textStyle=bold|italic',
];
const VALUES = `<resources>
  <attr name="shape"><enum name="round" value="2"/></attr>
  <string name="bold"><b>Hi</b> 😀</string>
  <string-array name="languages"><item>pl</item><item>es</item></string-array>
  <plurals name="notes"><item quantity="one">note</item></plurals>
  <style name="Wide"><item name="android:layout_width">match_parent</item></style>
</resources>`;

describeWith(['aapt2'], 'what aapt2 compiles', () => {
  test.each([[[]], [['--enable-sparse-encoding']]])(
    'reads as its source, with nothing left over %j',
    async (flags) => {
      const attributes = ATTRIBUTES.map((line) => line.replace(/=(.*)/, '="$1"')).join(' ');
      const cwd = newFolder({
        'AndroidManifest.xml': `<manifest ${NAMESPACES} package="a.b"><uses-sdk android:minSdkVersion="28"/></manifest>`,
        'res/layout/main.xml': `<View ${NAMESPACES} ${attributes} app:shape="round"/>`,
        'res/values/values.xml': VALUES,
      });
      await mustRun('aapt2', ['compile', '--dir', 'res', '-o', 'res.zip'], { cwd });
      await mustRun(
        'aapt2',
        [
          'link',
          '-I',
          FRAMEWORK,
          '--manifest',
          'AndroidManifest.xml',
          flags,
          '-o',
          'a.apk',
          'res.zip',
        ],
        { cwd },
      );
      const entries = unzipped(read(path.join(cwd, 'a.apk')));
      const contentOf = (name) => entries.find((entry) => entry.name === name).content;

      const table = new ResourceTable(contentOf('resources.arsc'));
      const app = appNamesOf(table, table.names);
      const values = [...table.resources].map((resource) =>
        onOneLine(spellResource(table, resource, app)),
      );
      expect(values).toEqual(
        expect.arrayContaining([
          '"Hi 😀" <b 0-1>',
          '["pl", "es"]',
          '{one="note"}',
          '{android:layout_width=match_parent}',
        ]),
      );
      const listing = readXmlListing(contentOf('res/layout/main.xml'), app);
      expect(listing.lines.map(({ text }) => text.trim()).sort()).toEqual([
        '<View>',
        ...ATTRIBUTES,
        'app:shape=round (2)',
      ]);
      for (const leftovers of [tableLeftovers(table), listing.leftovers()])
        expect(leftovers).toMatchObject({ strayBytes: [], unusedStrings: [] });
    },
  );
});

describeWith(['tar'], 'what GNU tar packs', () => {
  const name = `${'folder/'.repeat(16)}notes.txt`;
  const packed = async (format, time, text) => {
    const cwd = newFolder({ [name]: text });
    const times = format === 'pax' ? ['--pax-option=delete=atime,delete=ctime'] : [];
    await mustRun('tar', [`--format=${format}`, `--mtime=@${time}`, times, '-czf', 'a.tgz', name], {
      cwd,
    });
    return { 'assets/private.tar': read(path.join(cwd, 'a.tgz')) };
  };

  test.each(['gnu', 'ustar', 'pax'])(
    'in the %s format, dates and a change are told apart',
    async (format) => {
      const reference = await packed(format, 1767605400.5, 'one\n');
      expect(
        causesOf(await explain(reference, await packed(format, 1770831000.25, 'one\n'))),
      ).toEqual(['timestamp']);
      const changed = await explain(reference, await packed(format, 1770831000.25, 'three\n'));
      expect(causesOf(changed)).toEqual(['timestamp', 'content']);
      expect(textOf(changed)).toContain(`in ${name}: The text differs`);
    },
  );
});
