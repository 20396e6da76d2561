export const id = 835;
export const ids = [835];
export const modules = {

/***/ 58776:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F3: () => (/* binding */ sizeIn),
/* harmony export */   Qv: () => (/* binding */ objectsIn),
/* harmony export */   r7: () => (/* binding */ textIn)
/* harmony export */ });
function objectsIn(value) {
    return Array.isArray(value) ? value.map((item) => Object(item)) : [];
}
function textIn(value) {
    return typeof value === 'string' ? value : '';
}
function sizeIn(value) {
    return typeof value === 'number' && value > 0 ? value : undefined;
}


/***/ }),

/***/ 13835:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fromRecipes: () => (/* binding */ fromRecipes),
  referenceFor: () => (/* binding */ referenceFor)
});

// EXTERNAL MODULE: ./build/compiled/io/small-file.js
var small_file = __webpack_require__(31267);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(12791);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(12991);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(50987);
// EXTERNAL MODULE: ./build/compiled/net/address.js
var net_address = __webpack_require__(87370);
// EXTERNAL MODULE: ./build/compiled/inputs/forges/forge.js
var forge = __webpack_require__(58776);
;// CONCATENATED MODULE: ./build/compiled/inputs/fdroid-recipe.js







function unusable(name, cause) {
    return new errors/* ApkgraftError */.j('invalid-option', `The recipe ${name} cannot be used: ${cause}.`);
}
function fieldsOf(name, bytes) {
    const text = (0,small_file/* decodeText */.g)(bytes);
    if (text === undefined)
        throw unusable(name, 'it is not UTF-8 or UTF-16 text');
    let fields;
    try {
        // Every value is text: 1.10 is not 1.1, and a fingerprint of digits is no number.
        const document = (0,dist/* parseDocument */.Tp)(text, { schema: 'failsafe', merge: true, logLevel: 'silent' });
        if (document.errors[0])
            throw document.errors[0];
        fields = document.toJS();
    }
    catch (error) {
        throw unusable(name, `it is not YAML (${(0,failures/* messageOf */.bD)(error).split(/:?\n/)[0]})`);
    }
    const isRecipe = typeof fields === 'object' && fields !== null && ('Builds' in fields || 'Binaries' in fields);
    if (!isRecipe)
        throw unusable(name, 'it has neither `Builds` nor `Binaries`. For an address, give that of the raw file');
    return fields;
}
function parseFdroidRecipe(name, bytes) {
    const { Binaries, Builds, AllowedAPKSigningKeys: keys } = fieldsOf(name, bytes);
    const optional = (value) => (0,forge/* textIn */.r7)(value).trim() || undefined;
    const pins = (keys === undefined || keys === '' ? [] : [keys].flat()).map((key) => {
        const digits = (0,forge/* textIn */.r7)(key).replace(/[:\s]/g, '').toLowerCase();
        if (/^[0-9a-f]{64}$/.test(digits))
            return digits;
        throw unusable(name, `AllowedAPKSigningKeys holds "${(0,words/* shorten */.ml)((0,forge/* textIn */.r7)(key), 80)}", which is no SHA-256 fingerprint`);
    });
    const builds = (0,forge/* objectsIn */.Qv)(Builds).map(({ versionCode, versionName, binary }) => ({
        versionCode: (0,forge/* textIn */.r7)(versionCode).trim(),
        versionName: optional(versionName),
        binary: optional(binary),
    }));
    return { name, binaries: optional(Binaries), builds, pins };
}
/** A version that the recipe does not list yet gets the address that it will have. */
function publishedAddress({ name, binaries, builds }, app) {
    const versionCode = app ? String(app.versionCode) : builds.at(-1)?.versionCode;
    if (versionCode === undefined)
        throw unusable(name, 'it lists no build');
    const build = builds.findLast((item) => item.versionCode === versionCode);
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
    const address = template.replace(/%[vc]/g, (escape) => escape === '%v' ? versionName : versionCode);
    if (!(0,net_address/* isUrl */.gU)(address))
        throw unusable(name, `"${(0,words/* shorten */.ml)((0,net_address/* publicText */.jk)(address), 200)}" is not an http or https address`);
    return address;
}

// EXTERNAL MODULE: ./build/compiled/inputs/input.js
var input = __webpack_require__(56306);
;// CONCATENATED MODULE: ./build/compiled/inputs/recipe-references.js



function packageOf(file) {
    return (0,input/* fileNameOf */.bV)(file).replace(/\.ya?ml$/i, '');
}
/** Without an app, it is that of the recipe's last build. */
async function referenceFor(app, file, fetcher) {
    try {
        if (file.failure)
            return [file];
        const recipe = parseFdroidRecipe(file.name, (0,small_file/* readSmallFile */.E)(file.path, 'recipe'));
        const references = await fetcher.fetch(publishedAddress(recipe, app));
        return references.map((reference) => ({
            ...reference,
            pins: recipe.pins,
            findings: [...(file.findings ?? []), ...(reference.findings ?? [])],
        }));
    }
    catch (thrown) {
        return [{ path: '', name: file.name, failure: (0,input/* failureOf */.g5)('reference-unavailable', thrown) }];
    }
}
/** A recipe is named after its package. One that stands alone may have any name. */
async function fromRecipes(app, recipes, builds, fetcher) {
    const isUnnamed = (file) => recipes.length === 1 && !builds.some((build) => build.app?.package === packageOf(file));
    const found = [];
    for (const file of recipes)
        if (packageOf(file) === app.package || isUnnamed(file))
            found.push(await referenceFor(app, file, fetcher));
    return found;
}


/***/ })

};
