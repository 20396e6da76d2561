"use strict";
exports.id = 263;
exports.ids = [263];
exports.modules = {

/***/ 5263:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseFdroidRecipe: function() { return /* binding */ parseFdroidRecipe; },
  publishedAddress: function() { return /* binding */ publishedAddress; }
});

// EXTERNAL MODULE: ./build/compiled/android/apk/file-kind.js
var file_kind = __webpack_require__(6908);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/io/small-file.js
var small_file = __webpack_require__(3819);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/inputs/net/address.js
var net_address = __webpack_require__(1834);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/compiled/base/budget.js
var budget = __webpack_require__(6769);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __webpack_require__(316);
;// CONCATENATED MODULE: ./build/compiled/inputs/yaml-fields.js
/** Reads YAML that someone else wrote, within limits. Every value is text: 1.10 is not 1.1. */





/** How many times longer than its text a recipe may become through aliases. */
const SIZE_PER_CHARACTER = 8;
/** The parser's own tree is kept small and shallow before anything walks it. */
function* syntaxOf(text, name) {
    const parser = new dist/* Parser */.iX();
    let tokens = 0;
    for (const token of new dist/* Lexer */.JG().lex(text)) {
        (0,limits/* enforceLimit */.y8)('recipeTokens', ++tokens, name);
        (0,limits/* enforceLimit */.y8)('recipeDepth', parser.stack.length, name);
        yield* parser.next(token);
    }
    yield* parser.end();
}
/**
 * Turns the tree into values. An alias costs as much as writing its value out, so that whoever
 * reads the values needs no budget of their own. The library's `toJS` counts only the aliases.
 */
class Values {
    constructor(budget) {
        this.budget = budget;
        this.anchors = new Map();
        this.sizeSoFar = 0;
    }
    of(node) {
        if ((0,dist/* isAlias */.Vj)(node)) {
            const anchored = this.anchors.get(node.source);
            if (!anchored)
                throw new failures/* Malformed */.sG(`*${(0,words/* shorten */.ml)(node.source, 80)} has no anchor`);
            this.count(anchored.size);
            return anchored.value;
        }
        if (!(0,dist/* isScalar */.jn)(node) && !(0,dist/* isSeq */.oP)(node) && !(0,dist/* isMap */.jh)(node))
            return '';
        const start = this.sizeSoFar;
        let value;
        if ((0,dist/* isScalar */.jn)(node))
            value = typeof node.value === 'string' ? node.value : (node.source ?? '');
        else
            value = (0,dist/* isSeq */.oP)(node) ? node.items.map((item) => this.of(item)) : this.fieldsOf(node);
        this.count(1 + (typeof value === 'string' ? value.length : 0));
        if (node.anchor)
            this.anchors.set(node.anchor, { value, size: this.sizeSoFar - start });
        return value;
    }
    count(size) {
        this.budget.spend(size);
        this.sizeSoFar += size;
    }
    fieldsOf({ items }) {
        const fields = new Map();
        for (const item of items) {
            const key = this.of(item.key);
            if (typeof key !== 'string')
                throw new failures/* Malformed */.sG('a key is not text');
            if (fields.has(key))
                throw new failures/* Malformed */.sG(`the key ${(0,words/* shorten */.ml)(key, 80)} stands twice`);
            fields.set(key, this.of(item.value));
        }
        // YAML's merge key (yaml.org/type/merge.html): own keys win, and then earlier sources.
        for (const source of [fields.get('<<') ?? []].flat()) {
            if (!(source instanceof Map))
                throw new failures/* Malformed */.sG('`<<` merges what is no mapping');
            this.budget.spend(source.size);
            for (const [key, value] of source)
                if (!fields.has(key))
                    fields.set(key, value);
        }
        fields.delete('<<');
        return fields;
    }
}
/** The documents that are not empty. Throws `Malformed`, or `limit-exceeded` with the name. */
function readYamlDocuments(text, name) {
    // The library's own test for a repeated key compares each key with every other.
    const composer = new dist/* Composer */.Dk({ schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });
    const values = new Values(new budget/* Budget */._(text.length, SIZE_PER_CHARACTER));
    const documents = [];
    for (const { errors, contents } of composer.compose(syntaxOf(text, name))) {
        if (errors[0]) {
            const line = text.slice(0, errors[0].pos[0]).split('\n').length;
            throw new failures/* Malformed */.sG(`${(0,words/* shorten */.ml)(errors[0].message, 200)}, in line ${line}`);
        }
        documents.push(values.of(contents));
    }
    return documents.filter((document) => document !== '');
}

;// CONCATENATED MODULE: ./build/compiled/inputs/fdroid-recipe.js
/** An app's metadata file, as F-Droid's Build Metadata Reference describes it. */







const PINS_FIELD = 'AllowedAPKSigningKeys';
const LONGEST_ADDRESS = 1_000_000;
function unusable(name, cause) {
    return new errors/* ApkgraftError */.j('invalid-option', `The recipe ${name} cannot be used: ${cause}.`);
}
function textIn(value) {
    return (typeof value === 'string' && value.trim()) || undefined;
}
function fieldsOf(name, bytes) {
    if ((0,file_kind/* isWebPage */.AA)(bytes))
        throw unusable(name, `it is ${file_kind/* A_WEB_PAGE */.rb}. Give the address of the raw file`);
    const text = (0,small_file/* decodeText */.g)(bytes);
    if (text === undefined)
        throw unusable(name, 'it is not UTF-8 or UTF-16 text');
    const documents = (0,failures/* attempt */.CD)(() => readYamlDocuments(text, name));
    if (documents instanceof failures/* Malformed */.sG)
        throw unusable(name, `it is not YAML that can be read (${documents.message})`);
    const [fields, ...others] = documents;
    if (others.length > 0)
        throw unusable(name, 'it holds more than one YAML document. Remove the `---` between them');
    if (fields instanceof Map && (fields.has('Builds') || fields.has('Binaries')))
        return fields;
    throw unusable(name, 'it has neither `Builds` nor `Binaries`. For an address, give that of the raw file');
}
/** A pin that is misspelt, or indented into another field, would pin nothing. */
function refuseStrayPins(name, fields) {
    const values = new Set([fields]);
    for (const value of values) {
        if (typeof value === 'string')
            continue;
        for (const [key, inner] of value.entries()) {
            values.add(inner);
            const isInPlace = value === fields && key === PINS_FIELD;
            if (!isInPlace && /^allowed.{0,20}key/i.test(String(key)))
                throw unusable(name, `\`${(0,words/* shorten */.ml)(String(key), 80)}\` pins nothing where it stands. Write \`${PINS_FIELD}\`, with no indent`);
        }
    }
}
function pinsOf(name, fields) {
    refuseStrayPins(name, fields);
    const keys = [fields.get(PINS_FIELD) || []].flat();
    return keys.map((key) => {
        const digits = textIn(key)?.replace(/[:\s]/g, '').toLowerCase() ?? '';
        if (/^[0-9a-f]{64}$/.test(digits))
            return digits;
        throw unusable(name, `${PINS_FIELD} holds "${(0,words/* shorten */.ml)(textIn(key) ?? '', 80)}", which is no SHA-256 fingerprint`);
    });
}
function buildOf(item) {
    return {
        versionCode: textIn(item.get('versionCode')) ?? '',
        versionName: textIn(item.get('versionName')),
        binary: textIn(item.get('binary')),
        // Its value is the reason.
        isDisabled: !/^(false|null|~)?$/i.test(textIn(item.get('disable')) ?? ''),
    };
}
function parseFdroidRecipe(name, bytes) {
    const fields = fieldsOf(name, bytes);
    const items = [fields.get('Builds') ?? []].flat().filter((item) => item instanceof Map);
    return {
        name,
        binaries: textIn(fields.get('Binaries')),
        builds: items.map(buildOf),
        pins: pinsOf(name, fields),
    };
}
/**
 * A version that the recipe does not list yet gets the address that it will have. Without an app,
 * it is that of the last build that is not disabled, since F-Droid publishes no other.
 */
function publishedAddress({ name, binaries, builds }, app) {
    const enabled = builds.filter(({ isDisabled }) => !isDisabled);
    const versionCode = app ? String(app.versionCode) : enabled.at(-1)?.versionCode;
    if (versionCode === undefined)
        throw unusable(name, builds.length > 0 ? 'all its builds are disabled' : 'it lists no build');
    const isThatVersion = (item) => item.versionCode === versionCode;
    const build = enabled.findLast(isThatVersion) ?? builds.findLast(isThatVersion);
    const template = build?.binary ?? binaries;
    if (template === undefined) {
        const listed = builds.filter(({ binary }) => binary).map((item) => item.versionCode);
        const cause = listed.length > 0
            ? `it has a \`binary\` for versionCode ${(0,words/* listOf */.c3)(listed.reverse())}, and the build is ${versionCode}`
            : "it has no `Binaries` and no `binary`, so it names no APK of the developer's";
        throw unusable(name, cause);
    }
    // The APK's own text must not add a query or a path segment.
    const versionName = build?.versionName ?? encodeURIComponent(Buffer.from(app?.versionName ?? '').toString());
    // Each `%v` repeats the version, so a long one in a long address would multiply.
    if (template.length * Math.max(versionName.length, versionCode.length) > LONGEST_ADDRESS)
        throw unusable(name, 'the address of its APK is too long');
    const address = template.replace(/%[vc]/g, (escape) => escape === '%v' ? versionName : versionCode);
    if (!(0,net_address/* isUrl */.gU)(address))
        throw unusable(name, `"${(0,words/* shorten */.ml)((0,net_address/* publicText */.jk)(address), 200)}" is not an http or https address`);
    return address;
}


/***/ })

};
;