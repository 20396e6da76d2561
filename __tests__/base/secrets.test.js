import { createHash } from 'node:crypto';
import { hideSecrets, hideSecretsInBytes } from '../../src/base/secrets.js';

// Made here, so that no scanner takes this file for a leak.
const noise = (length, encoding = 'base64url') =>
  createHash('sha512').update(`${length}`).digest(encoding).slice(0, length);
const [GOOGLE, HEX] = [`AIza${noise(35)}`, noise(32, 'hex')];

test.each([
  [`const-string v0, "${GOOGLE}"`, GOOGLE],
  [`xx${GOOGLE}`, GOOGLE],
  [`ghp_${HEX}`, HEX],
  [`AKIA${HEX.slice(0, 16).toUpperCase()}`, HEX.slice(0, 16).toUpperCase()],
  [`eyJ${noise(20)}.eyJ${HEX}.${noise(43)}`, HEX],
  [`https://ci:opensesame@example.org/a`, 'opensesame'],
  [`https://${HEX}@sentry.example.org/4`, HEX],
  [`Authorization: Bearer ${HEX}`, HEX],
  [`"${noise(40, 'base64')}"`, noise(40, 'base64')],
  [
    `"-----BEGIN PRIVATE KEY-----\\n${noise(64, 'base64')}\\nabcdefghijklmnop\\n-----END`,
    'abcdefghijklmnop',
  ],
  [`payments.key=${HEX}`, HEX],
  ['password=correcthorse', 'correcthorse'],
  ['string/client_secret [de] = "open-sesame"', 'open-sesame'],
  ['.field public static final API_KEY:Ljava/lang/String; = "abc123xyz"', 'abc123xyz'],
  ['<meta-data android:name="geo.API_KEY">\n    android:value="abc123xyz"', 'abc123xyz'],
  ['<string name="maps_token" translatable="false">abc123xyz</string>', 'abc123xyz'],
  ['private val apiKey: String = "abc123xyz"', 'abc123xyz'],
  ['{"a":1,"accessToken":"abc123xyz"}', 'abc123xyz'],
  ['buildConfigField("String", "DB_PASSWORD", "\\"abc123xyz\\"")', 'abc123xyz'],
  ['https://example.org/v1?api_key=abc123xyz&lang=de', 'abc123xyz'],
])('hides the credential in case %#', (text, secret) => {
  const shown = hideSecrets(text);
  expect(shown).not.toContain(secret.slice(4));
  expect(shown).toMatch(/…\[hidden [0-9a-f]{6}\]/);
  expect(hideSecrets(shown)).toBe(shown);
});

test.each([
  `commit ${noise(40, 'hex')}`,
  `SHA-256 ${noise(64, 'hex')}`,
  `sha256/${noise(43, 'base64')}=`,
  'id=1eb75b0e-8b09-4075-a9ee-9db6df15c24f',
  'string/password_hint = "Password"',
  'string/password_hint = "Enter your password"',
  'KEY_PASSWORD = "pref_password"',
  'sort_key=created_at',
  'org.example.ModuleIndex_1b285f92_50ab_3637_82a1_83ae1f1ed004',
  'Give it a token `read_api`, or pass: `-trimpath`.',
  'val password = passwordField.text',
  'iget-object v0, v1, Lorg/example/Login;->token:Lorg/example/Token;',
  'Landroidx/compose/material3/tokens/ColorSchemeKeyTokens;',
  'org/example/ui/Md5Sha256Base64EncoderV2Factory',
  'lib/arm64-v8a/libreact_codegen_RNCSafeAreaContext',
  '/home/runner/work/Notes2/Notes2/app/src/main/cpp/Json5',
  'android:name="android.permission.USE_CREDENTIALS"',
])('shows %s', (text) => {
  expect(hideSecrets(text)).toBe(text);
});

test('other values look different, and equal ones equal', () => {
  const [a, b] = [GOOGLE, `${GOOGLE.slice(0, -1)}_`].map(hideSecrets);
  expect([a.slice(0, 5), a === b, a === hideSecrets(GOOGLE)]).toEqual(['AIza…', false, true]);
});

test('bytes keep their places', () => {
  expect(hideSecretsInBytes(Buffer.from(`\0${GOOGLE}\0end`)).toString()).toMatch(
    /^\0AIza\*[0-9a-f]{6}\*{28}\0end$/,
  );
});
