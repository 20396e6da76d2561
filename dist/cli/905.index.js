"use strict";
exports.id = 905;
exports.ids = [905];
exports.modules = {

/***/ 5905:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  AZ: function() { return /* binding */ globSync; }
});

// UNUSED EXPORTS: Glob, Ignore, escape, glob, globIterate, globIterateSync, hasMagic, iterate, iterateSync, sync, unescape

// EXTERNAL MODULE: ./node_modules/minimatch/dist/esm/index.min.js
var index_min = __webpack_require__(100);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "fs"
var external_fs_ = __webpack_require__(9896);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_namespaceObject = /*#__PURE__*/__webpack_require__.t(external_node_fs_, 2);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
;// CONCATENATED MODULE: ./node_modules/path-scurry/dist/esm/index.min.js
const p=external_fs_.realpathSync.native,m={lstatSync:external_fs_.lstatSync,readdir:external_fs_.readdir,readdirSync:external_fs_.readdirSync,readlinkSync:external_fs_.readlinkSync,realpathSync:p,promises:{lstat:promises_.lstat,readdir:promises_.readdir,readlink:promises_.readlink,realpath:promises_.realpath}},h=e=>!e||e===m||e===external_node_fs_namespaceObject?m:{...m,...e,promises:{...m.promises,...e.promises}},g=/^\\\\\?\\([a-z]:)\\?$/i,_=/^\\\\\?\\UNC\\([^\\]+\\[^\\]+)\\?$/i,v=/^(\\\\[^\\?]+\\[^\\]+)\\?$/,y=e=>{let t=e.includes(`/`)?e.replace(/\//g,`\\`):e;return t.startsWith(`\\\\`)?t.replace(g,`$1\\`).replace(_,`\\\\$1\\`).replace(v,`$1\\`):t},b=/^[\\/]{2}\?[\\/]unc[\\/][^\\/]+[\\/][^\\/]+(?:[\\/]|$)/i,x=/^[\\/]{2}\?[\\/](?=[a-z]:)/i,S=/^[\\/]{2}\?[\\/]unc(?=[\\/][^\\/]+[\\/][^\\/])/i,C=/[\\/]/,w=/^[a-z]:(?:$|[^\\/])/i,T=e=>e.isFile()?8:e.isDirectory()?4:e.isSymbolicLink()?10:e.isCharacterDevice()?2:e.isBlockDevice()?6:e.isSocket()?12:+!!e.isFIFO(),E=/[^\x00-\x7f]/,D=e=>E.test(e)?e.normalize(`NFKD`):e,O=e=>D(e.toLowerCase()),k=(e,t,n)=>{e.size>=256&&e.clear(),e.set(t,n)};var A=class{max;gen=1;young=[];old=[];constructor(e=16384){this.max=e}};const j=()=>Object.assign([],{provisional:0}),M=Symbol(`PathScurry setAsCwd`),N=Symbol(`PathScurry makeEntry`),P=1024;var F=class{name;parent;isCWD=!1;#e;#t;get dev(){return this.#t?.dev}get mode(){return this.#t?.mode}get nlink(){return this.#t?.nlink}get uid(){return this.#t?.uid}get gid(){return this.#t?.gid}get rdev(){return this.#t?.rdev}get blksize(){return this.#t?.blksize}get ino(){return this.#t?.ino}get size(){return this.#t?.size}get blocks(){return this.#t?.blocks}get atimeMs(){return this.#t?.atimeMs}get mtimeMs(){return this.#t?.mtimeMs}get ctimeMs(){return this.#t?.ctimeMs}get birthtimeMs(){return this.#t?.birthtimeMs}get atime(){return this.#t?.atime}get mtime(){return this.#t?.mtime}get ctime(){return this.#t?.ctime}get birthtime(){return this.#t?.birthtime}#n;#r;#i;#a;#o;#s;#c;#l;#u=0;#d;#f;get parentPath(){return(this.parent||this).fullpath()}get path(){return this.parentPath}constructor(e,t,n,r){this.name=e,this.#c=t&1023,this.#i=r,#e in n?(this.parent=n,this.#e=n.#e):this.#e={root:this,roots:n.roots,nocase:n.nocase,children:n.children,fs:n.fs},this.#n=this.#e.nocase?O(e):D(e)}get root(){return this.#e.root}get roots(){return this.#e.roots}get nocase(){return this.#e.nocase}get fs(){return this.#e.fs}depth(){return this.#r===void 0?this.#r=this.parent?this.parent.depth()+1:0:this.#r}resolve(e){if(!e)return this;let t=this.getRootString(e),n=e.substring(t.length).split(this.splitSep);return t?this.getRoot(t).#p(n):this.#p(n)}#p(e){let t=this;for(let n of e)t=t.child(n);return t}children(){let e=this.#m();return e.holes&&this.#_(e),e}#m(){let e=this.#l;if(e)return this.#u!==this.#e.children.gen&&this.#h(),e;let t=[];return t.provisional=0,this.#l=t,this.#c&=-17,this.#h(),t}#h(){let e=this.#e.children;if(this.#u=e.gen,e.young.push(this)>e.max){for(let t of e.old)t.#u!==e.gen&&(t.#l=void 0);e.old=e.young,e.young=[],e.gen++}}child(e,t){if(e===``||e===`.`)return this;if(e===`..`)return this.parent||this;let n=this.children(),r=this.#e.nocase?O(e):D(e),i=n.index;if(!i&&n.length>=16){i=n.index=/* @__PURE__ */ new Map;for(let e of n)i.set(e.#n,e)}if(i){let e=i.get(r);if(e)return e}else for(let e of n)if(e.#n===r)return e;let a=this.parent?this.sep:``,o=this.#i?this.#i+a+e:void 0,s=this.newChild(e,0,o);return t&&(s.#o=t.relative,s.#s=t.relativePosix),this.canReaddir()||(s.#c|=128),n.push(s),i?.set(r,s),s}relative(){if(this.isCWD)return``;if(this.#o!==void 0)return this.#o;let e=this.name,t=this.parent;if(!t)return this.#o=this.name;let n=t.relative();return n+(!n||!t.parent?``:this.sep)+e}relativePosix(){if(this.sep===`/`)return this.relative();if(this.isCWD)return``;if(this.#s!==void 0)return this.#s;let e=this.name,t=this.parent;if(!t)return this.#s=this.fullpathPosix();let n=t.relativePosix();return n+(!n||!t.parent?``:`/`)+e}fullpath(){if(this.#i!==void 0)return this.#i;let e=this.name,t=this.parent;if(!t)return this.#i=this.name;let n=t.fullpath()+(t.parent?this.sep:``)+e;return this.#i=n}fullpathPosix(){if(this.#a!==void 0)return this.#a;if(this.sep===`/`)return this.#a=this.fullpath();if(!this.parent){let e=this.fullpath().replace(/\\/g,`/`);return this.#a=/^[a-z]:\//i.test(e)?`//?/${e}`:e}let e=this.parent,t=e.fullpathPosix(),n=t+(!t||!e.parent?``:`/`)+this.name;return this.#a=n}isUnknown(){return!(this.#c&15)}isType(e){return this[`is${e}`]()}getType(){return this.isUnknown()?`Unknown`:this.isDirectory()?`Directory`:this.isFile()?`File`:this.isSymbolicLink()?`SymbolicLink`:this.isFIFO()?`FIFO`:this.isCharacterDevice()?`CharacterDevice`:this.isBlockDevice()?`BlockDevice`:this.isSocket()?`Socket`:`Unknown`}isFile(){return(this.#c&15)==8}isDirectory(){return(this.#c&15)==4}isCharacterDevice(){return(this.#c&15)==2}isBlockDevice(){return(this.#c&15)==6}isFIFO(){return(this.#c&15)==1}isSocket(){return(this.#c&15)==12}isSymbolicLink(){return(this.#c&10)==10}lstatCached(){return this.#c&32?this:void 0}readlinkCached(){return this.#d}realpathCached(){return this.#f}readdirCached(){return this.#g(this.children())}#g(e){return e.holes&&this.#_(e),e.slice(0,e.provisional)}#_(e){let t=e.names.length;for(let n=0;n<t;n++)e[n]||this[N](e,n)}[N](e,t){let n=this.#v(e.names[t],e.types[t]);return e[t]=n,e.holes--,n}#v(e,t){let n=this.newChild(e,t);return t!==4&&t!==10&&t!==0&&(n.#c|=64),n}#y(e){let t=e.provisional;if(e.names?.length!==t){let n=e.names=Array(t),r=e.types=Array(t);for(let i=0;i<t;i++){let t=e[i];n[i]=t.name,r[i]=t.#c&15}e.holes=0}return new I(this,e,this.#e.nocase)}canReadlink(){if(this.#d)return!0;if(!this.parent)return!1;let e=this.#c&15;return!(e!==0&&e!==10||this.#c&256||this.#c&128)}calledReaddir(){return!!(this.#c&16)}isENOENT(){return!!(this.#c&128)}isNamed(e){return this.#e.nocase?this.#n===O(e):this.#n===D(e)}async readlink(){let e=this.#d;if(e)return e;if(this.canReadlink()&&this.parent)try{let e=await this.#e.fs.promises.readlink(this.fullpath()),t=(await this.parent.realpath())?.resolve(e);if(t)return this.#d=t}catch(e){this.#D(e.code)}}readlinkSync(){let e=this.#d;if(e)return e;if(this.canReadlink()&&this.parent)try{let e=this.#e.fs.readlinkSync(this.fullpath()),t=this.parent.realpathSync()?.resolve(e);if(t)return this.#d=t}catch(e){this.#D(e.code)}}#b(e){this.#c|=16;for(let t=e.provisional;t<e.length;t++){let n=e[t];n&&n.#x()}}#x(){this.#c&128||(this.#c=(this.#c|128)&-16,this.#S())}#S(){let e=this.children();e.provisional=0;for(let t of e)t.#x()}#C(){this.#c|=512,this.#w()}#w(){if(this.#c&64)return;let e=this.#c;(e&15)==4&&(e&=-16),this.#c=e|64,this.#S()}#T(e=``){e===`ENOTDIR`||e===`EPERM`?this.#w():e===`ENOENT`?this.#x():this.children().provisional=0}#E(e=``){e===`ENOTDIR`?this.parent.#w():e===`ENOENT`&&this.#x()}#D(e=``){let t=this.#c;t|=256,e===`ENOENT`&&(t|=128),(e===`EINVAL`||e===`UNKNOWN`)&&(t&=-16),this.#c=t,e===`ENOTDIR`&&this.parent&&this.parent.#w()}#O(e,t){if(!t.provisional){if(t.provisional<t.length)this.#k(e,t);else for(let n of e)this.#A(n,t);this.#b(t)}}#k(e,t){let n=/* @__PURE__ */ new Map;for(let e=t.provisional;e<t.length;e++){let r=t[e];n.set(r.#n,r)}t.length=t.provisional;for(let r of e){let e=this.#e.nocase?O(r.name):D(r.name),i=n.get(e);i?(n.delete(e),i.#c=i.#c&-16|T(r),i.name=r.name,t.provisional=t.push(i)):this.#A(r,t)}for(let e of n.values())t.push(e)}#A(e,t){let n=this.#v(e.name,T(e));t.provisional=t.push(n),t.index?.set(n.#n,n)}#j(e,t){if(t.length)return this.#O(e,t);let n=e.length,r=t.names=Array(n),i=t.types=Array(n);for(let t=0;t<n;t++){let n=e[t];r[t]=n.name,i[t]=T(n)}t.length=t.provisional=t.holes=n,this.#b(t)}async lstat(){if(!(this.#c&128))try{return this.#M(await this.#e.fs.promises.lstat(this.fullpath())),this}catch(e){this.#E(e.code)}}lstatSync(){if(!(this.#c&128))try{return this.#M(this.#e.fs.lstatSync(this.fullpath())),this}catch(e){this.#E(e.code)}}#M(e){this.#t=e;let t=T(e);this.#c=this.#c&-16|t|32,t!==0&&t!==4&&t!==10&&(this.#c|=64)}#N;#P(e){let t=this.#N;this.#N=void 0;for(let n of t)n(e)}readdirCB(e,t=!1){this.#F(t=>e(null,this.#g(t)),t,!1)}readdirLazyCB(e,t=!1){this.#F(t=>e(this.#y(t)),t,!0)}#F(e,t,n){let r=this.canReaddir(),i=r?this.#m():j();if(!r||this.calledReaddir()){t?e(i):queueMicrotask(()=>e(i));return}if(this.#N){this.#N.push(e);return}this.#N=[e];let a=this.fullpath();this.#e.fs.readdir(a,{withFileTypes:!0},(e,t)=>{e?(this.#T(e.code),i.provisional=0):n?this.#j(t,i):this.#O(t,i),this.#P(i)})}#I;async readdir(){if(!this.canReaddir())return[];let e=this.children();if(this.calledReaddir())return this.#g(e);let t=this.fullpath();if(this.#I)await this.#I;else{let n=()=>{};this.#I=new Promise(e=>n=e);try{this.#O(await this.#e.fs.promises.readdir(t,{withFileTypes:!0}),e)}catch(t){this.#T(t.code),e.provisional=0}this.#I=void 0,n()}return this.#g(e)}readdirSync(){if(!this.canReaddir())return[];let e=this.children();if(this.calledReaddir())return this.#g(e);let t=this.fullpath();try{this.#O(this.#e.fs.readdirSync(t,{withFileTypes:!0}),e)}catch(t){this.#T(t.code),e.provisional=0}return this.#g(e)}readdirLazySync(){let e=this.canReaddir(),t=e?this.#m():j();if(e&&!this.calledReaddir())try{this.#j(this.#e.fs.readdirSync(this.fullpath(),{withFileTypes:!0}),t)}catch(e){this.#T(e.code),t.provisional=0}return this.#y(t)}canReaddir(){if(this.#c&704)return!1;let e=15&this.#c;return e===0||e===4||e===10}shouldWalk(e,t){return(this.#c&4)==4&&!(this.#c&704)&&!e?.has(this)&&(!t||t(this))}async realpath(){if(this.#f)return this.#f;if(!(896&this.#c))try{let e=await this.#e.fs.promises.realpath(this.fullpath());return this.#f=this.resolve(e)}catch{this.#C()}}realpathSync(){if(this.#f)return this.#f;if(!(896&this.#c))try{let e=this.#e.fs.realpathSync(this.fullpath());return this.#f=this.resolve(e)}catch{this.#C()}}[M](e){if(e===this)return;e.isCWD=!1,this.isCWD=!0;let t=/* @__PURE__ */ new Set([]),n=[],r=this;for(;r.parent;)t.add(r),r.#o=n.join(this.sep),r.#s=n.join(`/`),r=r.parent,n.push(`..`);for(r=e;r.parent&&!t.has(r);)r.#o=void 0,r.#s=void 0,r=r.parent}},I=class{dir;#e;#t;#n;#r;#i;#a;length;constructor(e,t,n){this.dir=e,this.#e=t,this.#t=t.names,this.#n=t.types,this.#r=n,this.length=t.provisional}name(e){return this.#t[e]}path(e){return this.#e[e]??this.dir[N](this.#e,e)}cached(e){return this.#e[e]}isNamed(e,t){let n=this.#e[e];if(n)return n.isNamed(t);let r=this.#t[e];return r===t||(t!==this.#i&&(this.#i=t,this.#a=this.#r?O(t):D(t)),(this.#r?O(r):D(r))===this.#a)}isUnknown(e){let t=this.#e[e];return t?t.isUnknown():this.#n[e]===0}isDirectory(e){let t=this.#e[e];return t?t.isDirectory():this.#n[e]===4}isSymbolicLink(e){let t=this.#e[e];return t?t.isSymbolicLink():this.#n[e]===10}canReaddir(e){let t=this.#e[e];if(t)return t.canReaddir();let n=this.#n[e];return n===4||n===10||n===0}},L=class e extends F{get sep(){return`\\`}get splitSep(){return C}newChild(t,n=0,r){return new e(t,n,this,r)}resolve(e){return e&&w.test(e)&&(e=this.sameRoot(e.slice(0,2)+this.sep)?`.`+this.sep+e.slice(2):external_node_path_.win32.resolve(this.fullpath(),e)),super.resolve(e)}getRootString(e){let n=e.charCodeAt(0);return n!==47&&n!==92&&e.charCodeAt(1)!==58?``:b.exec(e)?.[0]??external_node_path_.win32.parse(e).root}getRoot(e){return(e=y(e.toUpperCase()))===this.root.name||/^[\\/]$/.test(e)?this.root:this.roots[e]||(this.roots[e]=new B(e,{nocase:this.nocase,fs:this.fs}).root)}sameRoot(e,t=this.root.name){return y(e.toUpperCase())===t}},R=class e extends F{get splitSep(){return`/`}get sep(){return`/`}getRootString(e){return e.startsWith(`/`)?`/`:``}getRoot(e){return this.root}newChild(t,n=0,r){return new e(t,n,this,r)}},z=class{root;rootPath;roots;cwd;#e=/* @__PURE__ */ new Map;#t=/* @__PURE__ */ new Map;#n;nocase;#r;constructor(e=process.cwd(),t,r,{nocase:i,childrenCacheSize:a=16384,fs:o=m}={}){this.#r=h(o),(e instanceof URL||e.startsWith(`file://`))&&(e=(0,external_node_url_.fileURLToPath)(e));let s=t.resolve(e);this.roots=Object.create(null),this.rootPath=this.parseRootPath(s),this.#n=new A(a);let c=s.substring(this.rootPath.length).split(r);if(c.length===1&&!c[0]&&c.pop(),i===void 0)throw TypeError(`must provide nocase setting to PathScurryBase ctor`);this.nocase=i,this.root=this.newRoot(this.#r),this.roots[this.rootPath]=this.root;let l=this.root,u=c.length-1,d=t.sep;for(let e of c){let t=u--;l=l.child(e,{relative:Array(t).fill(`..`).join(d),relativePosix:Array(t).fill(`..`).join(`/`)})}this.cwd=l}depth(e=this.cwd){return typeof e==`string`&&(e=this.cwd.resolve(e)),e.depth()}childrenCache(){return this.#n}resolve(...e){let t=``;for(let n=e.length-1;n>=0;n--){let r=e[n];if(r&&r!==`.`&&(t=t?`${r}/${t}`:r,this.isAbsolute(r)))break}let n=this.#e.get(t);if(n!==void 0)return n;let r=this.cwd.resolve(t).fullpath();return k(this.#e,t,r),r}resolvePosix(...e){let t=``;for(let n=e.length-1;n>=0;n--){let r=e[n];if(r&&r!==`.`&&(t=t?`${r}/${t}`:r,this.isAbsolute(r)))break}let n=this.#t.get(t);if(n!==void 0)return n;let r=this.cwd.resolve(t).fullpathPosix();return k(this.#t,t,r),r}relative(e=this.cwd){return typeof e==`string`&&(e=this.cwd.resolve(e)),e.relative()}relativePosix(e=this.cwd){return typeof e==`string`&&(e=this.cwd.resolve(e)),e.relativePosix()}basename(e=this.cwd){return typeof e==`string`&&(e=this.cwd.resolve(e)),e.name}dirname(e=this.cwd){return typeof e==`string`&&(e=this.cwd.resolve(e)),(e.parent||e).fullpath()}async readdir(e=this.cwd,t={withFileTypes:!0}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof F||(t=e,e=this.cwd);let{withFileTypes:n}=t;if(e.canReaddir()){let t=await e.readdir();return n?t:t.map(e=>e.name)}return[]}readdirSync(e=this.cwd,t={withFileTypes:!0}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof F||(t=e,e=this.cwd);let{withFileTypes:n}=t;return e.canReaddir()?n?e.readdirSync():e.readdirSync().map(e=>e.name):[]}async lstat(e=this.cwd){return typeof e==`string`&&(e=this.cwd.resolve(e)),e.lstat()}lstatSync(e=this.cwd){return typeof e==`string`&&(e=this.cwd.resolve(e)),e.lstatSync()}async readlink(e=this.cwd,{withFileTypes:t}={withFileTypes:!1}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof F||(t=e.withFileTypes,e=this.cwd);let n=await e.readlink();return t?n:n?.fullpath()}readlinkSync(e=this.cwd,{withFileTypes:t}={withFileTypes:!1}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof F||(t=e.withFileTypes,e=this.cwd);let n=e.readlinkSync();return t?n:n?.fullpath()}async realpath(e=this.cwd,{withFileTypes:t}={withFileTypes:!1}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof F||(t=e.withFileTypes,e=this.cwd);let n=await e.realpath();return t?n:n?.fullpath()}realpathSync(e=this.cwd,{withFileTypes:t}={withFileTypes:!1}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof F||(t=e.withFileTypes,e=this.cwd);let n=e.realpathSync();return t?n:n?.fullpath()}async walk(e=this.cwd,t={}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof F||(t=e,e=this.cwd);let{withFileTypes:n=!0,follow:r=!1,filter:i,walkFilter:a}=t,o=[];(!i||i(e))&&o.push(n?e:e.fullpath());let s=r?/* @__PURE__ */ new Set:void 0,c=(e,t)=>{s?.add(e),e.readdirCB((e,l)=>{try{if(e)return t(e);let u=l.length;if(!u)return t();let d=e=>{if(e)return t(e);--u===0&&t()};for(let e of l)(!i||i(e))&&o.push(n?e:e.fullpath()),r&&e.isSymbolicLink()?e.realpath().then(e=>e?.isUnknown()?e.lstat():e).then(e=>e?.shouldWalk(s,a)?c(e,d):d()).catch(d):e.shouldWalk(s,a)?c(e,d):d()}catch(e){t(e)}},!0)},l=e;return new Promise((e,t)=>{c(l,n=>{if(n)return t(n);e(o)})})}walkSync(e=this.cwd,t={}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof F||(t=e,e=this.cwd);let{withFileTypes:n=!0,follow:r=!1,filter:i,walkFilter:a}=t,o=[];(!i||i(e))&&o.push(n?e:e.fullpath());let s=r?/* @__PURE__ */ new Set([e]):void 0,c=[e];for(let e of c){let t=e.readdirSync();for(let e of t){(!i||i(e))&&o.push(n?e:e.fullpath());let t=e;if(e.isSymbolicLink()){if(!(r&&(t=e.realpathSync())))continue;t.isUnknown()&&t.lstatSync()}t.shouldWalk(s,a)&&(s?.add(t),c.push(t))}}return o}[Symbol.asyncIterator](){return this.iterate()}iterate(e,t){return this.#i(e,t,!1)}iterateBatches(e,t){return this.#i(e,t,!0)}#i(e=this.cwd,t={},n){typeof e==`string`?e=this.cwd.resolve(e):e instanceof F||(t=e,e=this.cwd);let{withFileTypes:r=!0,follow:i=!1,filter:a,walkFilter:o}=t,s={value:void 0,done:!0},c=[],l=0,u=[e],d=0,f=i?new Set(u):void 0,p=0,m=!1,h=!1,g,_=[],v=()=>{if(n){let e=c;return c=[],{value:e,done:!1}}let e=c[l++];return l===c.length?(c=[],l=0):l>=1024&&l*2>=c.length&&(c=c.slice(l),l=0),{value:e,done:!1}},y=()=>{h=!0;for(let e of _.splice(0))g?(e.reject(g.er),g=void 0):e.resolve(s)},b=e=>{g={er:e},c=[],l=0,y()},x=e=>{(!a||a(e))&&c.push(r?e:e.fullpath())},S=e=>{if(!h){try{for(let t of e){x(t);let e=t;(!t.isSymbolicLink()||i&&(e=t.realpathCached()))&&e.shouldWalk(f,o)&&(f?.add(e),u.push(e))}}catch(e){return b(e)}p--,w()}},C=(e,t)=>{if(i){let e=[];for(let n of t)n.isSymbolicLink()&&e.push(n.realpath().then(e=>e?.isUnknown()?e.lstat():e));if(e.length){Promise.all(e).then(()=>S(t));return}}S(t)},w=()=>{if(!m){for(m=!0;!h;){for(;_.length&&l<c.length;)_.shift()?.resolve(v());let e=u[d];if(!e||c.length-l>=1024)break;d++,p++,e.readdirCB(C,!0)}m=!1,!h&&p===0&&d===u.length&&l===c.length&&y()}};return x(e),{next(){if(g){let{er:e}=g;return g=void 0,Promise.reject(e)}if(l<c.length){let e=v();return w(),Promise.resolve(e)}return h?Promise.resolve(s):new Promise((e,t)=>{_.push({resolve:e,reject:t}),w()})},return(){return c=[],l=0,y(),Promise.resolve(s)},[Symbol.asyncIterator](){return this}}}[Symbol.iterator](){return this.iterateSync()}iterateSync(e=this.cwd,t={}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof F||(t=e,e=this.cwd);let{withFileTypes:n=!0,follow:r=!1,filter:i,walkFilter:a}=t,o=e,s=r?/* @__PURE__ */ new Set([o]):void 0,c=[o],l=0,u=[],d=0,f=!1;return{next(){if(!f&&(f=!0,!i||i(o)))return{value:n?o:o.fullpath(),done:!1};for(;;){for(;d===u.length;){let e=c[l];if(!e)return{value:void 0,done:!0};l++,u=e.readdirSync(),d=0}let e=u[d++],t=e;if(e.isSymbolicLink()&&(t=r?e.realpathSync():void 0,t?.isUnknown()&&t.lstatSync()),t?.shouldWalk(s,a)&&(s?.add(t),c.push(t)),!i||i(e))return{value:n?e:e.fullpath(),done:!1}}},[Symbol.iterator](){return this}}}chdir(e=this.cwd){let t=this.cwd;this.cwd=typeof e==`string`?this.cwd.resolve(e):e,this.#e.clear(),this.#t.clear(),this.cwd[M](t)}},B=class extends z{sep=`\\`;constructor(e=process.cwd(),n={}){let{nocase:r=!0}=n;typeof e==`string`&&!e.startsWith(`file://`)&&(e=e.replace(x,``).replace(S,`\\`)),super(e,external_node_path_.win32,`\\`,{...n,nocase:r}),this.nocase=r}resolve(...e){return e.some(e=>w.test(e))?super.resolve(external_node_path_.win32.resolve(this.cwd.fullpath(),...e)):super.resolve(...e)}resolvePosix(...e){return e.some(e=>w.test(e))?super.resolvePosix(external_node_path_.win32.resolve(this.cwd.fullpath(),...e)):super.resolvePosix(...e)}parseRootPath(e){let n=external_node_path_.win32.parse(e).root.toUpperCase();return n.endsWith(`\\`)?n:n+`\\`}newRoot(e){return new L(this.rootPath,4,{roots:this.roots,nocase:this.nocase,children:this.childrenCache(),fs:e})}isAbsolute(e){return e.startsWith(`/`)||e.startsWith(`\\`)||/^[a-z]:(\/|\\)/i.test(e)}},V=class extends z{sep=`/`;constructor(t=process.cwd(),n={}){let{nocase:r=!1}=n;super(t,external_node_path_.posix,`/`,{...n,nocase:r}),this.nocase=r}parseRootPath(e){return`/`}newRoot(e){return new R(this.rootPath,4,{roots:this.roots,nocase:this.nocase,children:this.childrenCache(),fs:e})}isAbsolute(e){return e.startsWith(`/`)}},H=class extends V{constructor(e=process.cwd(),t={}){let{nocase:n=!0}=t;super(e,{...t,nocase:n})}};const U=process.platform===`win32`?L:R,W=process.platform===`win32`?B:process.platform===`darwin`?H:V;
//# sourceMappingURL=index.min.js.map
;// CONCATENATED MODULE: ./node_modules/glob/dist/esm/pattern.js
// this is just a very light wrapper around 2 arrays with an offset index

const isPatternList = (pl) => pl.length >= 1;
const isGlobList = (gl) => gl.length >= 1;
const customInspect = Symbol.for('nodejs.util.inspect.custom');
/**
 * An immutable-ish view on an array of glob parts and their parsed
 * results
 */
class Pattern {
    #patternList;
    #globList;
    #index;
    length;
    #platform;
    #rest;
    #globString;
    #isDrive;
    #isUNC;
    #isAbsolute;
    constructor(patternList, globList, index, platform) {
        if (!isPatternList(patternList)) {
            throw new TypeError('empty pattern list');
        }
        if (!isGlobList(globList)) {
            throw new TypeError('empty glob list');
        }
        if (globList.length !== patternList.length) {
            throw new TypeError('mismatched pattern list and glob list lengths');
        }
        this.length = patternList.length;
        if (index < 0 || index >= this.length) {
            throw new TypeError('index out of range');
        }
        this.#patternList = patternList;
        this.#globList = globList;
        this.#index = index;
        this.#platform = platform;
        // normalize root entries of absolute patterns on initial creation.
        if (this.#index === 0) {
            // c: => ['c:/']
            // C:/ => ['C:/']
            // C:/x => ['C:/', 'x']
            // //host/share => ['//host/share/']
            // //host/share/ => ['//host/share/']
            // //host/share/x => ['//host/share/', 'x']
            // //?/UNC/host/share/x => ['//?/UNC/host/share/', 'x']
            // /etc => ['/', 'etc']
            // / => ['/']
            if (this.isUNC()) {
                // '' / '' / 'host' / 'share', or
                // '' / '' / '?' / 'UNC' / 'host' / 'share'
                const n = this.#isLongUNC() ? 6 : 4;
                const proot = this.#patternList.slice(0, n);
                const groot = this.#globList.slice(0, n);
                const prest = this.#patternList.slice(n);
                const grest = this.#globList.slice(n);
                if (prest[0] === '') {
                    // ends in /
                    prest.shift();
                    grest.shift();
                }
                const p = [...proot, ''].join('/');
                const g = [...groot, ''].join('/');
                this.#patternList = [p, ...prest];
                this.#globList = [g, ...grest];
                this.length = this.#patternList.length;
            }
            else if (this.isDrive() || this.isAbsolute()) {
                const [p1, ...prest] = this.#patternList;
                const [g1, ...grest] = this.#globList;
                if (prest[0] === '') {
                    // ends in /
                    prest.shift();
                    grest.shift();
                }
                const p = `${p1}/`;
                const g = `${g1}/`;
                this.#patternList = [p, ...prest];
                this.#globList = [g, ...grest];
                this.length = this.#patternList.length;
            }
        }
    }
    [customInspect]() {
        return `Pattern <${this.#globList.slice(this.#index).join('/')}>`;
    }
    /**
     * The first entry in the parsed list of patterns
     */
    pattern() {
        return this.#patternList[this.#index];
    }
    /**
     * true of if pattern() returns a string
     */
    isString() {
        return typeof this.#patternList[this.#index] === 'string';
    }
    /**
     * true of if pattern() returns GLOBSTAR
     */
    isGlobstar() {
        return this.#patternList[this.#index] === index_min/* GLOBSTAR */.ZN;
    }
    /**
     * true if pattern() returns a Matcher, for a portion with magic
     */
    isMatcher() {
        return typeof this.#patternList[this.#index] === 'object';
    }
    /**
     * The /-joined set of glob parts that make up this pattern
     */
    globString() {
        return (this.#globString =
            this.#globString ||
                (this.#index === 0
                    ? this.isAbsolute()
                        ? this.#globList[0] + this.#globList.slice(1).join('/')
                        : this.#globList.join('/')
                    : this.#globList.slice(this.#index).join('/')));
    }
    /**
     * true if there are more pattern parts after this one
     */
    hasMore() {
        return this.length > this.#index + 1;
    }
    /**
     * The rest of the pattern after this part, or null if this is the end
     */
    rest() {
        if (this.#rest !== undefined)
            return this.#rest;
        if (!this.hasMore())
            return (this.#rest = null);
        this.#rest = new Pattern(this.#patternList, this.#globList, this.#index + 1, this.#platform);
        this.#rest.#isAbsolute = this.#isAbsolute;
        this.#rest.#isUNC = this.#isUNC;
        this.#rest.#isDrive = this.#isDrive;
        return this.#rest;
    }
    // the root is //?/UNC/host/share, the same as //host/share
    #isLongUNC() {
        const pl = this.#patternList;
        return (pl[2] === '?' && typeof pl[3] === 'string' && /^unc$/i.test(pl[3]));
    }
    /**
     * true if the pattern represents a //unc/path/ on windows
     */
    isUNC() {
        const pl = this.#patternList;
        // the host and share, after //?/UNC/ in a long UNC path
        const h = this.#isLongUNC() ? 4 : 2;
        return this.#isUNC !== undefined
            ? this.#isUNC
            : (this.#isUNC =
                this.#platform === 'win32' &&
                    this.#index === 0 &&
                    pl[0] === '' &&
                    pl[1] === '' &&
                    typeof pl[h] === 'string' &&
                    !!pl[h] &&
                    typeof pl[h + 1] === 'string' &&
                    !!pl[h + 1]);
    }
    // pattern like C:/...
    // split = ['C:', ...]
    // XXX: would be nice to handle patterns like `c:*` to test the cwd
    // in c: for *, but I don't know of a way to even figure out what that
    // cwd is without actually chdir'ing into it?
    /**
     * True if the pattern starts with a drive letter on Windows
     */
    isDrive() {
        const pl = this.#patternList;
        return this.#isDrive !== undefined
            ? this.#isDrive
            : (this.#isDrive =
                this.#platform === 'win32' &&
                    this.#index === 0 &&
                    this.length > 1 &&
                    typeof pl[0] === 'string' &&
                    /^[a-z]:$/i.test(pl[0]));
    }
    // pattern = '/' or '/...' or '/x/...'
    // split = ['', ''] or ['', ...] or ['', 'x', ...]
    // Drive and UNC both considered absolute on windows
    /**
     * True if the pattern is rooted on an absolute path
     */
    isAbsolute() {
        const pl = this.#patternList;
        return this.#isAbsolute !== undefined
            ? this.#isAbsolute
            : (this.#isAbsolute =
                (pl[0] === '' && pl.length > 1) ||
                    this.isDrive() ||
                    this.isUNC());
    }
    /**
     * consume the root of the pattern, and return it
     */
    root() {
        const p = this.#patternList[0];
        return typeof p === 'string' && this.isAbsolute() && this.#index === 0
            ? p
            : '';
    }
    /**
     * True if the current globstar pattern is allowed to follow a
     * symbolic link. A globstar that is the first portion of the
     * pattern is not.
     */
    checkFollowGlobstar() {
        return this.#index !== 0 && this.isGlobstar();
    }
}
//# sourceMappingURL=pattern.js.map
;// CONCATENATED MODULE: ./node_modules/glob/dist/esm/ignore.js
// give it a pattern, and it'll be able to tell you if
// a given path should be ignored.
// Ignoring a path ignores its children if the pattern ends in /**
// Ignores are always parsed in dot:true mode


const defaultPlatform = typeof process === 'object' &&
    process &&
    typeof process.platform === 'string'
    ? process.platform
    : 'linux';
/**
 * Class used to process ignored patterns
 */
class Ignore {
    relative;
    relativeChildren;
    absolute;
    absoluteChildren;
    platform;
    mmopts;
    /**
     * The escaped glob for the directory that a pattern starting with
     * `/` is rooted at, with no trailing `/`.
     */
    slashRoot;
    /**
     * Patterns that start with `/` (but not drive letters or UNC paths
     * on Windows) start at the `root` option if it is set, or else at
     * the root of `cwd`, the same as non-ignored patterns. If `cwd` is
     * not provided, they start at `/`.
     */
    constructor(ignored, { nobrace, nocase, noext, noglobstar, normalize, platform = defaultPlatform, root, windowsPathsNoEscape, allowWindowsEscape, braceExpandMax = 10_000, }, cwd) {
        this.relative = [];
        this.absolute = [];
        this.relativeChildren = [];
        this.absoluteChildren = [];
        this.platform = platform;
        windowsPathsNoEscape =
            !!windowsPathsNoEscape || allowWindowsEscape === false;
        this.mmopts = {
            braceExpandMax,
            dot: true,
            nobrace,
            nocase,
            noext,
            noglobstar,
            normalize,
            optimizationLevel: 2,
            platform,
            nocomment: true,
            nonegate: true,
            windowsPathsNoEscape,
        };
        const fullRoot = cwd?.resolve(root ?? '/').fullpath() ?? '/';
        // `\` is a path separator on Windows only. On other platforms it
        // is a normal character in a file name.
        const slashRoot = platform === 'win32' ? fullRoot.replace(/\\/g, '/') : fullRoot;
        // Escape with `\`, because the `[]` form that
        // `windowsPathsNoEscape` uses cannot write a literal `\`.
        this.slashRoot = (0,index_min/* escape */.ih)(slashRoot.replace(/\/$/, ''), {
            magicalBraces: true,
        });
        for (const ign of ignored)
            this.add(ign);
    }
    add(ign) {
        // this is a little weird, but it gives us a clean set of optimized
        // minimatch matchers, without getting tripped up if one of them
        // ends in /** inside a brace section, and it's only inefficient at
        // the start of the walk, not along it.
        // It'd be nice if the Pattern class just had a .test() method, but
        // handling globstars is a bit of a pita, and that code already lives
        // in minimatch anyway.
        // Another way would be if maybe Minimatch could take its set/globParts
        // as an option, and then we could at least just use Pattern to test
        // for absolute-ness.
        // Yet another way, Minimatch could take an array of glob strings, and
        // a cwd option, and do the right thing.
        const mm = new index_min/* Minimatch */.VR(ign, this.mmopts);
        for (let i = 0; i < mm.set.length; i++) {
            const parsed = mm.set[i];
            const globParts = mm.globParts[i];
            // ubq: not measured: minimatch gives a globParts row for each set row
            if (!parsed || !globParts) {
                throw new Error('invalid pattern object');
            }
            // strip off leading ./ portions
            // https://github.com/isaacs/node-glob/issues/570
            // A pattern of only `.` or `./` is the cwd, so that one stays.
            while (parsed[0] === '.' &&
                globParts[0] === '.' &&
                parsed.length > 1 &&
                parsed[1] !== '') {
                parsed.shift();
                globParts.shift();
            }
            const p = new Pattern(parsed, globParts, 0, this.platform);
            const glob = p.root() === '/'
                ? `${this.slashRoot}/${p.rest()?.globString() ?? ''}`
                : p.globString();
            // With `windowsPathsNoEscape`, the first parse changed each `\`
            // path separator to `/`. A `\` in this glob is always an escape.
            // The first parse expanded the braces, so a `{` that is left
            // was escaped in the pattern, as in `x\{a,b\}`, and is a
            // literal character. Expand no braces in this parse, or the
            // pattern matches `xa` and `xb` in place of `x{a,b}`.
            const m = new index_min/* Minimatch */.VR(glob, {
                ...this.mmopts,
                windowsPathsNoEscape: false,
                nobrace: true,
            });
            const children = globParts[globParts.length - 1] === '**';
            const absolute = p.isAbsolute();
            if (absolute)
                this.absolute.push(m);
            else
                this.relative.push(m);
            if (children) {
                if (absolute)
                    this.absoluteChildren.push(m);
                else
                    this.relativeChildren.push(m);
            }
        }
    }
    ignored(p) {
        return this.ignoredPath(this.relative.length ? p.relative() : '', this.absolute.length ? p.fullpath() : '');
    }
    /**
     * The same as {@link Ignore.ignored}, for a path that has no Path
     * object.
     *
     * @param relative The string that `Path#relative()` gives for the
     * path. Only used if there are relative patterns.
     * @param fullpath The string that `Path#fullpath()` gives for the
     * path. Only used if there are absolute patterns.
     */
    ignoredPath(relative, fullpath) {
        if (this.relative.length) {
            relative ||= '.';
            const relatives = `${relative}/`;
            for (const m of this.relative) {
                if (m.match(relative) || m.match(relatives))
                    return true;
            }
        }
        if (this.absolute.length) {
            const fullpaths = `${fullpath}/`;
            for (const m of this.absolute) {
                if (m.match(fullpath) || m.match(fullpaths))
                    return true;
            }
        }
        return false;
    }
    childrenIgnored(p) {
        if (this.relativeChildren.length) {
            const relative = `${p.relative() || '.'}/`;
            for (const m of this.relativeChildren) {
                if (m.match(relative))
                    return true;
            }
        }
        if (this.absoluteChildren.length) {
            const fullpath = `${p.fullpath()}/`;
            for (const m of this.absoluteChildren) {
                if (m.match(fullpath))
                    return true;
            }
        }
        return false;
    }
}
//# sourceMappingURL=ignore.js.map
;// CONCATENATED MODULE: ./node_modules/glob/dist/esm/processor.js
// synchronous utility for filtering entries and calculating subwalks
var _a;

/**
 * A cache of which patterns have been processed for a given Path, in
 * this walk step and the steps that led to it.
 *
 * A step only adds to it before it makes the caches for the next
 * steps, so a copy can look up the chain of caches before it, in
 * place of copying their entries. A pattern for a path that a cache
 * up the chain has already seen is added to that cache's set, so that
 * the other steps that share it see it too. Paths are keyed by their
 * full path, because path-scurry can make a new Path object for the
 * same path once its cache of children is full.
 *
 * A `**` that is the first portion of its pattern has the same glob
 * string as one that is not, but only the second one follows a
 * symbolic link. The cache does not store the first kind, and a lookup
 * is always for a pattern that comes after another portion.
 *
 * {@link Processor.processPatterns} only looks up a pattern that comes
 * after a string portion of one of the walk's patterns, so only those
 * patterns are stored. A walk of patterns like `**\/*.js` stores
 * nothing, and all of its steps use the same cache object.
 */
class HasWalkedCache {
    parent;
    store;
    // the glob strings of the patterns that can be looked up
    #lookups;
    /**
     * @param from All of the patterns that the walk starts with, or the
     * cache of the step that led to this one.
     */
    constructor(from) {
        if (from instanceof HasWalkedCache) {
            this.parent = from;
            this.#lookups = from.#lookups;
            return;
        }
        this.#lookups = new Set();
        for (const pattern of from) {
            let p = pattern;
            let rest;
            while (p && (rest = p.rest())) {
                if (p.isString())
                    this.#lookups.add(rest.globString());
                p = rest;
            }
        }
    }
    /**
     * True if {@link HasWalkedCache.storeWalked} stores the pattern.
     */
    stores(pattern) {
        return (this.#lookups.size !== 0 &&
            this.#lookups.has(pattern.globString()) &&
            !(pattern.isGlobstar() && !pattern.checkFollowGlobstar()));
    }
    copy() {
        return this.#lookups.size ? new HasWalkedCache(this) : this;
    }
    // the set for the path in this cache, or the closest one before it
    #find(fullpath) {
        const set = this.store?.get(fullpath);
        return set || !this.parent ? set : this.parent.#find(fullpath);
    }
    hasWalked(target, pattern) {
        return !!this.#find(target.fullpath())?.has(pattern.globString());
    }
    storeWalked(target, pattern) {
        if (!this.stores(pattern))
            return;
        const g = pattern.globString();
        const fullpath = target.fullpath();
        const cached = this.#find(fullpath);
        if (cached)
            cached.add(g);
        else
            (this.store ??= new Map()).set(fullpath, new Set([g]));
    }
}
/**
 * A record of which paths have been matched in a given walk step,
 * and whether they only are considered a match if they are a directory,
 * and whether their absolute or relative path should be returned.
 * `flags[i]` has the {@link MatchRecord.ABSOLUTE} and
 * {@link MatchRecord.IF_DIR} flags of `paths[i]`.
 */
class MatchRecord {
    static ABSOLUTE = 2;
    static IF_DIR = 1;
    paths = [];
    flags = [];
    // the position of each path, made when add() needs it
    #index;
    /**
     * Add a match that can be anywhere in the record already.
     */
    add(target, absolute, ifDir) {
        const { paths } = this;
        let i = paths.length - 1;
        if (i >= 0 && paths[i] !== target) {
            this.#index ??= new Map(paths.map((p, i) => [p, i]));
            i = this.#index.get(target) ?? -1;
        }
        if (i === -1)
            this.#index?.set(target, paths.length);
        this.#set(i, target, absolute, ifDir);
    }
    #set(i, target, absolute, ifDir) {
        const n = (absolute ? _a.ABSOLUTE : 0) |
            (ifDir ? _a.IF_DIR : 0);
        if (i === -1) {
            this.paths.push(target);
            this.flags.push(n);
        }
        else {
            this.flags[i] = n & this.flags[i];
        }
    }
}
_a = MatchRecord;
/**
 * A collection of patterns that must be processed in a subsequent step
 * for a given path. `patterns[i]` has the patterns for `targets[i]`.
 */
class SubWalks {
    targets = [];
    patterns = [];
    // the position of each target, made when add() needs it
    #index;
    /**
     * Add a pattern for a target that can be anywhere in the collection
     * already.
     */
    add(target, pattern) {
        const { targets } = this;
        let i = targets.length - 1;
        if (i >= 0 && targets[i] !== target) {
            this.#index ??= new Map(targets.map((t, i) => [t, i]));
            i = this.#index.get(target) ?? -1;
        }
        this.#set(i, target, pattern);
    }
    /**
     * Add a pattern for a target that {@link SubWalks.add} did not add,
     * and that is not in the collection unless it is the last one added
     * with this method. This is faster than {@link SubWalks.add}.
     */
    addEntry(target, pattern) {
        if (this.#index)
            return this.add(target, pattern);
        const i = this.targets.length - 1;
        this.#set(i >= 0 && this.targets[i] === target ? i : -1, target, pattern);
    }
    #set(i, target, pattern) {
        if (!target.canReaddir()) {
            return;
        }
        if (i >= 0) {
            const subs = this.patterns[i];
            const g = pattern.globString();
            // Two patterns with the same glob string do the same walk,
            // unless only one of them is a `**` that follows a symbolic link.
            const follow = pattern.checkFollowGlobstar();
            for (const p of subs) {
                if (p === pattern ||
                    (p.globString() === g && p.checkFollowGlobstar() === follow)) {
                    return;
                }
            }
            subs.push(pattern);
        }
        else {
            this.#index?.set(target, this.targets.length);
            this.targets.push(target);
            this.patterns.push([pattern]);
        }
    }
}
/**
 * The class that processes patterns for a given path.
 *
 * Handles child entry filtering, and determining whether a path's
 * directory contents must be read.
 */
class Processor {
    hasWalkedCache;
    matches = new MatchRecord();
    subwalks = new SubWalks();
    patterns;
    follow;
    dot;
    opts;
    constructor(opts, hasWalkedCache) {
        this.opts = opts;
        this.follow = !!opts.follow;
        this.dot = !!opts.dot;
        this.hasWalkedCache = hasWalkedCache;
    }
    processPatterns(target, patterns) {
        this.patterns = patterns;
        for (let pattern of patterns) {
            let t = target;
            this.hasWalkedCache.storeWalked(t, pattern);
            const root = pattern.root();
            const absolute = pattern.isAbsolute() && this.opts.absolute !== false;
            // start absolute patterns at root
            if (root) {
                t = t.resolve(root === '/' && this.opts.root !== undefined
                    ? this.opts.root
                    : root);
                const rest = pattern.rest();
                if (!rest) {
                    this.matches.add(t, true, false);
                    continue;
                }
                else {
                    pattern = rest;
                }
            }
            if (t.isENOENT())
                continue;
            let p;
            let rest;
            let changed = false;
            while (typeof (p = pattern.pattern()) === 'string' &&
                (rest = pattern.rest())) {
                const c = t.resolve(p);
                t = c;
                pattern = rest;
                changed = true;
            }
            p = pattern.pattern();
            rest = pattern.rest();
            if (changed) {
                if (this.hasWalkedCache.hasWalked(t, pattern))
                    continue;
                this.hasWalkedCache.storeWalked(t, pattern);
            }
            // now we have either a final string for a known entry,
            // more strings for an unknown entry,
            // or a pattern starting with magic, mounted on t.
            if (typeof p === 'string') {
                // must not be final entry, otherwise we would have
                // concatenated it earlier.
                const ifDir = p === '..' || p === '' || p === '.';
                this.matches.add(t.resolve(p), absolute, ifDir);
                continue;
            }
            else if (p === index_min/* GLOBSTAR */.ZN) {
                // if no rest, match and subwalk pattern
                // if rest, process rest and subwalk pattern
                // If it's a symlink, then we didn't get here by way of a
                // globstar match, because a globstar does not walk a symlink
                // with the same pattern. So the globstar starts here, and it
                // follows this one symlink.
                if (!t.isSymbolicLink() ||
                    this.follow ||
                    pattern.checkFollowGlobstar()) {
                    this.subwalks.add(t, pattern);
                }
                const rp = rest?.pattern();
                const rrest = rest?.rest();
                if (!rest || ((rp === '' || rp === '.') && !rrest)) {
                    // only HAS to be a dir if it ends in **/ or **/.
                    // but ending in ** will match files as well.
                    this.matches.add(t, absolute, rp === '' || rp === '.');
                }
                else {
                    if (rp === '..') {
                        // this would mean you're matching **/.. at the fs root,
                        // and no thanks, I'm not gonna test that specific case.
                        // ubq: not measured: **/.. at the fs root
                        const tp = t.parent || t;
                        if (!rrest)
                            this.matches.add(tp, absolute, true);
                        else if (!this.hasWalkedCache.hasWalked(tp, rrest)) {
                            this.subwalks.add(tp, rrest);
                        }
                    }
                }
            }
            else if (typeof p === 'object') {
                this.subwalks.add(t, pattern);
            }
        }
        return this;
    }
    child() {
        return new Processor(this.opts, this.hasWalkedCache.copy());
    }
    // Test each entry of a directory against the subwalk patterns of
    // the directory. Only processPatterns() adds to the hasWalkedCache,
    // so the steps for the results get a copy of the one that this
    // Processor has.
    filterEntries(patterns, entries) {
        const results = new EntryResults(entries, this.dot, this.follow);
        const { matches, matched, subwalks } = results;
        const { targets } = subwalks;
        for (let i = 0; i < entries.length; i++) {
            const m = matches.length;
            for (const pattern of patterns) {
                const absolute = pattern.isAbsolute();
                const p = pattern.pattern();
                const rest = pattern.rest();
                if (p === index_min/* GLOBSTAR */.ZN) {
                    results.testGlobstar(i, pattern, rest, absolute);
                }
                else if (typeof p === 'object') {
                    results.testMatcher(i, p, rest, absolute);
                }
                else {
                    results.testString(i, p, rest, absolute);
                }
            }
            while (matched.length < targets.length) {
                matched.push(matches.length > m);
            }
        }
        return results;
    }
}
/**
 * The matches and the subwalks that {@link Processor.filterEntries}
 * found in the entries of a directory.
 *
 * The test methods test entry `i`. They make the Path object of the
 * entry only if a later step must walk it.
 */
class EntryResults {
    entries;
    /**
     * The numbers of the entries that match, in ascending order.
     */
    matches = [];
    /**
     * `absolute[k]` is true if the result for `matches[k]` is an
     * absolute path.
     */
    absolute = [];
    subwalks = new SubWalks();
    /**
     * `matched[k]` is true if `subwalks.targets[k]` is an entry that is
     * also one of the matches.
     */
    matched = [];
    dot;
    follow;
    constructor(entries, dot, follow) {
        this.entries = entries;
        this.dot = dot;
        this.follow = follow;
    }
    // Add entry i, which is not in the matches unless it is the last one.
    // The result is absolute only if all of its matches are absolute.
    #match(i, absolute) {
        const k = this.matches.length - 1;
        if (k >= 0 && this.matches[k] === i) {
            if (!absolute)
                this.absolute[k] = false;
        }
        else {
            this.matches.push(i);
            this.absolute.push(absolute);
        }
    }
    testGlobstar(i, pattern, rest, absolute) {
        const e = this.entries;
        if (this.dot || !e.name(i).startsWith('.')) {
            if (!pattern.hasMore()) {
                this.#match(i, absolute);
            }
            if (e.canReaddir(i)) {
                // If we're in follow mode or it's not a symlink, just keep
                // testing the same pattern. A globstar follows at most ONE
                // symlink, so the walk of a symlink does not get the globstar.
                // If there's more after the globstar, then this symlink
                // consumes the globstar, and the walk gets the rest. If not,
                // then there is nothing to walk.
                if (this.follow || !e.isSymbolicLink(i)) {
                    this.subwalks.addEntry(e.path(i), pattern);
                }
                else if (rest && pattern.checkFollowGlobstar()) {
                    this.subwalks.addEntry(e.path(i), rest);
                }
            }
        }
        // if the NEXT thing matches this entry, then also add
        // the rest.
        if (rest) {
            const rp = rest.pattern();
            if (typeof rp === 'string' &&
                // dots and empty were handled already
                rp !== '..' &&
                rp !== '' &&
                rp !== '.') {
                this.testString(i, rp, rest.rest(), absolute);
            }
            else if (rp === '..') {
                this.subwalks.add(e.dir, rest);
            }
            else if (typeof rp === 'object') {
                this.testMatcher(i, rp, rest.rest(), absolute);
            }
        }
    }
    testMatcher(i, p, rest, absolute) {
        const e = this.entries;
        // an entry name is one path portion, with no `/`
        if (!p.testUnchecked(e.name(i)))
            return;
        if (!rest) {
            this.#match(i, absolute);
        }
        else if (e.canReaddir(i)) {
            this.subwalks.addEntry(e.path(i), rest);
        }
    }
    testString(i, p, rest, absolute) {
        const e = this.entries;
        // Most entries do not have the name. Two names that start with
        // different ASCII characters, in any case, are not the same, and
        // unicode normalization does not change that. This test is much
        // faster than isNamed().
        const a = p.charCodeAt(0);
        const b = e.name(i).charCodeAt(0);
        if (a < 128 && b < 128 && (a | 32) !== (b | 32))
            return;
        if (!e.isNamed(i, p))
            return;
        if (!rest) {
            this.#match(i, absolute);
        }
        else if (e.canReaddir(i)) {
            this.subwalks.addEntry(e.path(i), rest);
        }
    }
}
//# sourceMappingURL=processor.js.map
;// CONCATENATED MODULE: ./node_modules/glob/dist/esm/walker.js




const { ABSOLUTE, IF_DIR } = MatchRecord;
const makeIgnore = (ignore, opts, cwd) => typeof ignore === 'string'
    ? new Ignore([ignore], opts, cwd)
    : Array.isArray(ignore)
        ? new Ignore(ignore, opts, cwd)
        : ignore;
// True if a walk of the patterns does not have to keep the paths that
// it has seen, because it adds each Path no more than one time.
//
// In such a walk, each step only reads the directory that it starts
// at, so each directory is read one time. That is true when each
// portion is `**` or has magic. A string portion can start a step at a
// directory that another step also reads. But the patterns can all
// start with the same string portions, because then the first step
// takes all of them to the same directory.
//
// All matches are then entries of a directory that was read, except
// that a pattern that ends in `**` also matches the directory that a
// step starts at. The walk does not add that match if the directory
// was a match when its parent was read.
const matchEachPathOnce = (patterns) => {
    let prefix;
    for (const pattern of patterns) {
        let p = pattern;
        let pre = '';
        for (; p?.isString(); p = p.rest())
            pre += `${p.globString()}\n`;
        if (!p || (prefix !== undefined && pre !== prefix))
            return false;
        prefix = pre;
        for (; p; p = p.rest()) {
            if (p.isString())
                return false;
        }
    }
    return true;
};
const DONE = {
    value: undefined,
    done: true,
};
/**
 * Walks the file system for the matches of a set of patterns.
 *
 * Use each object for one call to one of {@link GlobWalker.walk},
 * {@link GlobWalker.walkSync}, {@link GlobWalker.iterate}, or
 * {@link GlobWalker.iterateSync}.
 */
class GlobWalker {
    path;
    patterns;
    opts;
    /**
     * The paths that are in the results, if the patterns can match the
     * same path more than one time. It stays empty if they can not.
     */
    seen = new Set();
    // each Path is only added once, so the results do not need to be
    // deduped
    matches = [];
    // false if the patterns can not match the same path two times
    #dedupe;
    // true if the walk can make the result for a directory entry from
    // its name and type, with no Path object
    #strings;
    #ignore;
    // The ignore object, if the walk can test a directory entry with
    // Ignore#ignoredPath(), with no Path object.
    #ignoreStrings;
    #sep;
    signal;
    maxDepth;
    includeChildMatches;
    // the directory of the last relative match, and the string to put
    // before the name of an entry in it, if that gives its relative path
    #relParent;
    #relPrefix;
    // the directory of the last absolute match of a directory entry, and
    // the string to put before the name of an entry in it
    #absParent;
    #absPrefix = '';
    // an iterator gives matches[#taken] next
    #taken = 0;
    // The walk steps that have not started. Step i is #targets[i],
    // #patterns[i], and #processors[i]. #matched[i] is true if the walk
    // does not dedupe, and the target was a match when its parent was
    // read.
    #targets = [];
    #patterns = [];
    #processors = [];
    #matched = [];
    // #reads[i] is true if step i only reads its target, see
    // #onlyReads(). Then #processors[i] is the Processor of the step
    // that found the target.
    #reads = [];
    // the async walk does not start a step while it holds this many
    // matches that the iterator has not given yet
    #limit = Infinity;
    // count of async readdir and match calls in flight
    #pending = 0;
    #pumping = false;
    #ended = false;
    #failure;
    #onEnd;
    // next() calls that wait for a match
    #waiting = [];
    constructor(patterns, path, opts) {
        this.patterns = patterns;
        this.path = path;
        this.opts = opts;
        this.#sep = !opts.posix && opts.platform === 'win32' ? '\\' : '/';
        this.includeChildMatches = opts.includeChildMatches !== false;
        if (opts.ignore || !this.includeChildMatches) {
            this.#ignore = makeIgnore(opts.ignore ?? [], opts, path);
            if (!this.includeChildMatches &&
                typeof this.#ignore.add !== 'function') {
                const m = 'cannot ignore child matches, ignore lacks add() method.';
                throw new Error(m);
            }
        }
        // ignore, always set with maxDepth, but it's optional on the
        // GlobOptions type
        this.maxDepth = opts.maxDepth ?? Infinity;
        this.signal = opts.signal;
        this.#dedupe = !!opts.realpath || !matchEachPathOnce(patterns);
        // The walk makes the strings for ignoredPath() in the same way as
        // the results. With the posix option, those are only the same as
        // Path#relative() and Path#fullpath() if the separator is `/`.
        // A walk that does not include child matches adds ignore patterns
        // from Path objects.
        if (this.includeChildMatches &&
            this.#ignore instanceof Ignore &&
            this.#ignore !== opts.ignore &&
            (!opts.posix || path.sep === '/')) {
            this.#ignoreStrings = this.#ignore;
        }
        this.#strings = !(this.#dedupe ||
            (this.#ignore && !this.#ignoreStrings) ||
            opts.withFileTypes ||
            opts.stat);
    }
    #ignored(path) {
        return this.seen.has(path) || this.#isIgnored(path);
    }
    // Ignore#ignoredPath() gets the relative path that the walk makes
    // from the directory prefix, which is faster than Path#relative().
    #isIgnored(path) {
        const ignore = this.#ignoreStrings;
        return ignore
            ? ignore.ignoredPath(ignore.relative.length ? this.#relative(path) : '', ignore.absolute.length ? path.fullpath() : '')
            : !!this.#ignore?.ignored?.(path);
    }
    #childrenIgnored(path) {
        return !!this.#ignore?.childrenIgnored?.(path);
    }
    // do the requisite realpath/stat checking, and return the path
    // to add or undefined to filter it out.
    async matchCheck(inPath, ifDir) {
        if (ifDir && this.opts.nodir)
            return undefined;
        let rpc;
        let e;
        if (this.opts.realpath) {
            rpc = inPath.realpathCached() || (await inPath.realpath());
            if (!rpc)
                return undefined;
            e = rpc;
        }
        else {
            e = inPath;
        }
        const needStat = e.isUnknown() || this.opts.stat;
        const s = needStat ? await e.lstat() : e;
        if (this.opts.follow && this.opts.nodir && s?.isSymbolicLink()) {
            const target = await s.realpath();
            // ubq: not measured: target can be known already, by walk order
            if (target && (target.isUnknown() || this.opts.stat)) {
                await target.lstat();
            }
        }
        return this.matchCheckTest(s, ifDir);
    }
    matchCheckTest(e, ifDir) {
        return e &&
            (this.maxDepth === Infinity || e.depth() <= this.maxDepth) &&
            (!ifDir || e.canReaddir()) &&
            (!this.opts.nodir || !e.isDirectory()) &&
            (!this.opts.nodir ||
                !this.opts.follow ||
                !e.isSymbolicLink() ||
                !e.realpathCached()?.isDirectory()) &&
            !this.#isIgnored(e)
            ? e
            : undefined;
    }
    matchCheckSync(inPath, ifDir) {
        if (ifDir && this.opts.nodir)
            return undefined;
        let rpc;
        let e;
        if (this.opts.realpath) {
            rpc = inPath.realpathCached() || inPath.realpathSync();
            if (!rpc)
                return undefined;
            e = rpc;
        }
        else {
            e = inPath;
        }
        const needStat = e.isUnknown() || this.opts.stat;
        const s = needStat ? e.lstatSync() : e;
        if (this.opts.follow && this.opts.nodir && s?.isSymbolicLink()) {
            const target = s.realpathSync();
            if (target && (target?.isUnknown() || this.opts.stat)) {
                target.lstatSync();
            }
        }
        return this.matchCheckTest(s, ifDir);
    }
    matchFinish(e, absolute) {
        if (this.#isIgnored(e))
            return;
        this.#matchEmit(e, absolute);
    }
    // add a match that is known to not be ignored, if it is not seen yet
    #matchEmit(e, absolute) {
        if (this.#dedupe) {
            const { seen } = this;
            const size = seen.size;
            seen.add(e);
            if (seen.size === size)
                return;
        }
        // we know we have an ignore if this is false, but TS doesn't
        if (!this.includeChildMatches && this.#ignore?.add) {
            // The path is a literal string, not a pattern.
            const { windowsPathsNoEscape, allowWindowsEscape } = this.opts;
            const ign = (0,index_min/* escape */.ih)(e.relativePosix(), {
                windowsPathsNoEscape: !!windowsPathsNoEscape || allowWindowsEscape === false,
                magicalBraces: true,
            });
            this.#ignore.add(`${ign}/**`);
        }
        const abs = this.opts.absolute === undefined ? absolute : this.opts.absolute;
        const mark = this.opts.mark && e.isDirectory() ? this.#sep : '';
        // ok, we have what we need!
        const matches = this.matches;
        if (this.opts.withFileTypes) {
            matches.push(e);
        }
        else if (abs) {
            const abs = this.opts.posix ? e.fullpathPosix() : e.fullpath();
            matches.push(abs + mark);
        }
        else {
            const rel = this.#relative(e);
            const pre = this.opts.dotRelative && !rel.startsWith(`..${this.#sep}`)
                ? `.${this.#sep}`
                : '';
            matches.push(!rel ? `.${mark}` : pre + rel + mark);
        }
    }
    // The same string as e.relative(), or e.relativePosix() with the
    // posix option. Matches come in groups from the same directory, so
    // this keeps the relative path of the last directory.
    #relative(e) {
        const p = e.parent;
        const pre = p && this.#relativePrefix(p);
        return pre !== undefined
            ? pre + e.name
            : this.opts.posix
                ? e.relativePosix()
                : e.relative();
    }
    // The string to put before the name of an entry of p, to make the
    // relative path of the entry. This is undefined if that does not
    // give the relative path.
    #relativePrefix(p) {
        if (p !== this.#relParent) {
            const posix = this.opts.posix;
            const pv = posix ? p.relativePosix() : p.relative();
            this.#relParent = p;
            // path-scurry sets the relative path of the cwd and of each
            // directory above it, so those are not made from their parent.
            // Their parent is a root, or has a relative path of `..` parts.
            this.#relPrefix =
                !p.parent || pv.endsWith('..')
                    ? undefined
                    : pv
                        ? pv + (posix ? '/' : p.sep)
                        : '';
        }
        return this.#relPrefix;
    }
    // Add the match of entry i, if the result is a string that the walk
    // can make with no Path object for the entry. Return false if the
    // match needs the Path object.
    #matchEntry(entries, i, absolute) {
        const { opts } = this;
        if (!this.#strings ||
            entries.cached(i) ||
            entries.isUnknown(i) ||
            (opts.follow && opts.nodir && entries.isSymbolicLink(i))) {
            return false;
        }
        const isDir = entries.isDirectory(i);
        if (isDir && opts.nodir)
            return true;
        const mark = isDir && opts.mark ? this.#sep : '';
        const { dir } = entries;
        const ignore = this.#ignoreStrings;
        const abs = opts.absolute ?? absolute;
        let full = '';
        if (abs || ignore?.absolute.length) {
            if (dir !== this.#absParent) {
                this.#absParent = dir;
                this.#absPrefix = opts.posix
                    ? dir.fullpathPosix() + (dir.parent ? '/' : '')
                    : dir.fullpath() + (dir.parent ? dir.sep : '');
            }
            full = this.#absPrefix + entries.name(i);
        }
        let rel = '';
        if (!abs || ignore?.relative.length) {
            const pre = this.#relativePrefix(dir);
            if (pre === undefined)
                return false;
            rel = pre + entries.name(i);
        }
        if (ignore?.ignoredPath(rel, full))
            return true;
        if (abs) {
            this.matches.push((full + mark));
            return true;
        }
        const dot = opts.dotRelative && !rel.startsWith(`..${this.#sep}`)
            ? `.${this.#sep}`
            : '';
        this.matches.push((dot + rel + mark));
        return true;
    }
    async match(e, absolute, ifDir) {
        const p = await this.matchCheck(e, ifDir);
        if (p)
            this.matchFinish(p, absolute);
    }
    matchSync(e, absolute, ifDir) {
        const p = this.matchCheckSync(e, ifDir);
        if (p)
            this.#matchEmit(p, absolute);
    }
    #push(target, patterns, processor, matched, reads) {
        this.#targets.push(target);
        this.#patterns.push(patterns);
        this.#processors.push(processor);
        this.#matched.push(matched);
        this.#reads.push(reads);
    }
    // add the matches that the processor found, other than `skip`
    #matchAll(processor, sync, skip) {
        const { paths, flags } = processor.matches;
        for (let i = 0; i < paths.length; i++) {
            const m = paths[i];
            if (m === skip)
                continue;
            const n = flags[i];
            this.#matchOne(m, !!(n & ABSOLUTE), !!(n & IF_DIR), sync);
        }
    }
    #matchOne(m, absolute, ifDir, sync) {
        const { realpath, stat, follow, nodir } = this.opts;
        if (sync ||
            !(realpath ||
                stat ||
                m.isUnknown() ||
                (follow && nodir && m.isSymbolicLink()))) {
            // matchSync makes no async file system call. It tests that the
            // path it adds is not ignored, which is m without realpath.
            if (realpath && this.#ignored(m))
                return;
            this.matchSync(m, absolute, ifDir);
        }
        else {
            if (this.#ignored(m))
                return;
            this.#pending++;
            this.match(m, absolute, ifDir).then(this.#onMatch, this.#fail);
        }
    }
    // filter the entries of a directory, and add the steps to walk them
    #entries(entries, patterns, processor, sync) {
        const proc = processor.filterEntries(patterns, entries);
        const { matches, absolute, matched } = proc;
        for (let k = 0; k < matches.length; k++) {
            const i = matches[k];
            const abs = absolute[k];
            if (!this.#matchEntry(entries, i, abs)) {
                this.#matchOne(entries.path(i), abs, false, sync);
            }
        }
        const { targets, patterns: subs } = proc.subwalks;
        // Without dedupe, the step for a target that is a match does not
        // add it again.
        const track = !this.#dedupe;
        for (let i = 0; i < targets.length; i++) {
            const t = targets[i];
            // a match can find out that the target is not a directory
            if (t.canReaddir()) {
                const p = subs[i];
                const m = track && matched[i];
                const reads = this.#onlyReads(t, p, m, processor);
                this.#push(t, p, reads ? processor : processor.child(), m, reads);
            }
        }
    }
    // True if the step for a target with these patterns does nothing
    // but read the target, and test its entries against the same
    // patterns. Such a step needs no Processor of its own. That is the
    // case if each pattern starts with a portion that has magic, or
    // with a `**` that adds no match at the target, and the
    // HasWalkedCache does not store it.
    #onlyReads(t, patterns, matched, processor) {
        if (t.isSymbolicLink() && !this.opts.follow)
            return false;
        const cache = processor.hasWalkedCache;
        for (const p of patterns) {
            if (cache.stores(p))
                return false;
            if (p.isMatcher())
                continue;
            if (!p.isGlobstar())
                return false;
            const rest = p.rest();
            if (!rest) {
                // the step adds the target, unless it is a match already
                if (!matched)
                    return false;
                continue;
            }
            const rp = rest.pattern();
            if (rp === '' || rp === '.' || rp === '..')
                return false;
        }
        return true;
    }
    // Run the next step, up to the point where it reads directories.
    // Return false when there are no more steps.
    #step(sync) {
        const target = this.#targets.pop();
        if (!target)
            return false;
        const patterns = this.#patterns.pop();
        const processor = this.#processors.pop();
        const matched = this.#matched.pop();
        const reads = this.#reads.pop();
        if (this.#childrenIgnored(target))
            return true;
        if (reads) {
            this.#read(target, patterns, processor, sync);
            return true;
        }
        processor.processPatterns(target, patterns);
        this.#matchAll(processor, sync, matched ? target : undefined);
        const { targets, patterns: subs } = processor.subwalks;
        for (let i = 0; i < targets.length; i++) {
            this.#read(targets[i], subs[i], processor, sync);
        }
        return true;
    }
    // read a directory, and filter its entries
    #read(t, patterns, processor, sync) {
        if (!this.#shouldRead(t))
            return;
        if (sync) {
            this.#entries(t.readdirLazySync(), patterns, processor, true);
        }
        else {
            this.#pending++;
            t.readdirLazyCB(entries => this.#onReaddir(entries, patterns, processor), true);
        }
    }
    // true if the walk must read the directory
    #shouldRead(t) {
        return (t.canReaddir() &&
            (this.maxDepth === Infinity || t.depth() < this.maxDepth));
    }
    #start() {
        this.#push(this.path, this.patterns, new Processor(this.opts, new HasWalkedCache(this.patterns)), false, false);
    }
    // run one step, return false when there are no more steps
    #stepSync() {
        if (this.signal?.aborted)
            throw this.signal.reason;
        return this.#step(true);
    }
    #startSync() {
        if (this.path.isUnknown()) {
            this.path.lstatSync();
        }
        this.#start();
    }
    #startAsync() {
        if (this.signal?.aborted)
            return this.#fail(this.signal.reason);
        if (this.path.isUnknown()) {
            this.#pending++;
            void this.path.lstat().then(() => {
                this.#pending--;
                this.#start();
                this.#pump();
            });
        }
        else {
            this.#start();
            this.#pump();
        }
    }
    #take() {
        const value = this.matches[this.#taken++];
        if (this.#taken === this.matches.length) {
            this.matches = [];
            this.#taken = 0;
        }
        else if (this.#taken >= P &&
            this.#taken * 2 >= this.matches.length) {
            this.matches = this.matches.slice(this.#taken);
            this.#taken = 0;
        }
        return { value, done: false };
    }
    #end() {
        this.#ended = true;
        this.#targets = [];
        this.#patterns = [];
        this.#processors = [];
        this.#matched = [];
        this.#reads = [];
        this.#onEnd?.();
        for (const w of this.#waiting.splice(0)) {
            if (this.#failure) {
                w.reject(this.#failure.er);
                this.#failure = undefined;
            }
            else {
                w.resolve(DONE);
            }
        }
    }
    #fail = (er) => {
        if (this.#ended)
            return;
        this.#failure = { er };
        this.matches = [];
        this.#taken = 0;
        this.#end();
    };
    #onMatch = () => {
        this.#pending--;
        this.#pump();
    };
    #onReaddir(entries, patterns, processor) {
        this.#pending--;
        if (this.#ended)
            return;
        try {
            this.#entries(entries, patterns, processor, false);
        }
        catch (er) {
            return this.#fail(er);
        }
        this.#pump();
    }
    // Give matches to the next() calls that wait for them, and run steps
    // until the buffer is full. A cached readdirCB() calls back before it
    // returns, and that call to #pump() does nothing, because this loop
    // is still in progress.
    #pump() {
        if (this.#pumping || this.#ended)
            return;
        this.#pumping = true;
        try {
            while (!this.#ended) {
                if (this.signal?.aborted) {
                    this.#fail(this.signal.reason);
                    break;
                }
                while (this.#waiting.length && this.#taken < this.matches.length) {
                    this.#waiting.shift()?.resolve(this.#take());
                }
                if (this.matches.length - this.#taken >= this.#limit)
                    break;
                if (!this.#step(false))
                    break;
            }
        }
        catch (er) {
            this.#fail(er);
        }
        this.#pumping = false;
        if (!this.#ended && this.#pending === 0 && !this.#targets.length) {
            this.#end();
        }
    }
    /**
     * Walk the patterns, and return a Promise for all of the matches.
     */
    walk() {
        return new Promise((res, rej) => {
            this.#onEnd = () => this.#failure ? rej(this.#failure.er) : res(this.matches);
            this.#startAsync();
        });
    }
    /**
     * Synchronous {@link GlobWalker.walk}
     */
    walkSync() {
        if (this.signal?.aborted)
            throw this.signal.reason;
        this.#startSync();
        while (this.#stepSync())
            ;
        return this.matches;
    }
    /**
     * Walk the patterns, and give each match when it is found.
     *
     * The walk starts on the first call to `next()`. It reads directories
     * ahead of the consumer, and waits when it holds `ITERATE_BUFFER`
     * (from path-scurry) matches that the consumer has not taken yet.
     *
     * After the signal aborts, `next()` rejects with the reason.
     */
    iterate() {
        this.#limit = P;
        let started = false;
        return {
            next: () => {
                if (!started) {
                    started = true;
                    this.#startAsync();
                }
                if (this.signal?.aborted) {
                    this.#fail(this.signal.reason);
                    this.matches = [];
                    this.#taken = 0;
                    this.#failure = undefined;
                    return Promise.reject(this.signal.reason);
                }
                if (this.#taken < this.matches.length) {
                    const result = this.#take();
                    this.#pump();
                    return Promise.resolve(result);
                }
                if (this.#failure) {
                    const { er } = this.#failure;
                    this.#failure = undefined;
                    return Promise.reject(er);
                }
                if (this.#ended)
                    return Promise.resolve(DONE);
                return new Promise((resolve, reject) => {
                    this.#waiting.push({ resolve, reject });
                    this.#pump();
                });
            },
            return: () => {
                this.matches = [];
                this.#taken = 0;
                this.#end();
                return Promise.resolve(DONE);
            },
            [Symbol.asyncIterator]() {
                return this;
            },
        };
    }
    /**
     * Synchronous {@link GlobWalker.iterate}
     *
     * The walk starts on the first call to `next()`, and reads the file
     * system only when it has no more matches to give.
     *
     * After the signal aborts, `next()` throws the reason.
     */
    iterateSync() {
        let started = false;
        return {
            next: () => {
                if (this.signal?.aborted)
                    throw this.signal.reason;
                if (!started) {
                    started = true;
                    this.#startSync();
                }
                while (this.#taken === this.matches.length) {
                    this.matches = [];
                    this.#taken = 0;
                    if (!this.#stepSync())
                        return DONE;
                }
                return {
                    value: this.matches[this.#taken++],
                    done: false,
                };
            },
            [Symbol.iterator]() {
                return this;
            },
        };
    }
}
//# sourceMappingURL=walker.js.map
;// CONCATENATED MODULE: ./node_modules/glob/dist/esm/glob.js





// if no process global, just call it linux.
// so we default to case-sensitive, / separators
const glob_defaultPlatform = typeof process === 'object' &&
    process &&
    typeof process.platform === 'string'
    ? process.platform
    : 'linux';
/**
 * An object that can perform glob pattern traversals.
 */
class Glob {
    absolute;
    cwd;
    root;
    dot;
    dotRelative;
    follow;
    ignore;
    magicalBraces;
    mark;
    matchBase;
    maxDepth;
    nobrace;
    nocase;
    nodir;
    noext;
    noglobstar;
    pattern;
    platform;
    realpath;
    scurry;
    stat;
    signal;
    windowsPathsNoEscape;
    withFileTypes;
    includeChildMatches;
    /**
     * The options provided to the constructor.
     */
    opts;
    /**
     * An array of parsed immutable {@link Pattern} objects.
     */
    patterns;
    /**
     * All options are stored as properties on the `Glob` object.
     *
     * See {@link GlobOptions} for full options descriptions.
     *
     * Note that a previous `Glob` object can be passed as the
     * `GlobOptions` to another `Glob` instantiation to re-use settings
     * and caches with a new pattern.
     *
     * Traversal functions can be called multiple times to run the walk
     * again.
     */
    constructor(pattern, opts) {
        // ubq: not measured: the types require opts
        if (!opts)
            throw new TypeError('glob options required');
        this.withFileTypes = !!opts.withFileTypes;
        this.signal = opts.signal;
        this.follow = !!opts.follow;
        this.dot = !!opts.dot;
        this.dotRelative = !!opts.dotRelative;
        this.nodir = !!opts.nodir;
        this.mark = !!opts.mark;
        if (!opts.cwd) {
            this.cwd = '';
        }
        else if (opts.cwd instanceof URL || opts.cwd.startsWith('file://')) {
            opts.cwd = (0,external_node_url_.fileURLToPath)(opts.cwd);
        }
        this.cwd = opts.cwd || '';
        this.root = opts.root;
        this.magicalBraces = !!opts.magicalBraces;
        this.nobrace = !!opts.nobrace;
        this.noext = !!opts.noext;
        this.realpath = !!opts.realpath;
        this.absolute = opts.absolute;
        this.includeChildMatches = opts.includeChildMatches !== false;
        this.noglobstar = !!opts.noglobstar;
        this.matchBase = !!opts.matchBase;
        this.maxDepth =
            typeof opts.maxDepth === 'number' ? opts.maxDepth : Infinity;
        this.stat = !!opts.stat;
        this.ignore = opts.ignore;
        if (this.withFileTypes && this.absolute !== undefined) {
            throw new Error('cannot set absolute and withFileTypes:true');
        }
        let p = typeof pattern === 'string' ? [pattern] : pattern;
        this.windowsPathsNoEscape =
            !!opts.windowsPathsNoEscape ||
                opts.allowWindowsEscape ===
                    false;
        if (this.windowsPathsNoEscape) {
            p = p.map(p => p.replace(/\\/g, '/'));
        }
        if (this.matchBase) {
            if (opts.noglobstar) {
                throw new TypeError('base matching requires globstar');
            }
            p = p.map(p => (p.includes('/') ? p : `./**/${p}`));
        }
        this.pattern = p;
        this.platform = opts.platform || glob_defaultPlatform;
        this.opts = { ...opts, platform: this.platform };
        if (opts.scurry) {
            this.scurry = opts.scurry;
            if (opts.nocase !== undefined &&
                opts.nocase !== opts.scurry.nocase) {
                throw new Error('nocase option contradicts provided scurry option');
            }
        }
        else {
            const Scurry = opts.platform === 'win32'
                ? B
                : opts.platform === 'darwin'
                    ? H
                    : opts.platform
                        ? V
                        : W;
            this.scurry = new Scurry(this.cwd, {
                nocase: opts.nocase,
                fs: opts.fs,
            });
        }
        this.nocase = this.scurry.nocase;
        // If you do nocase:true on a case-sensitive file system, then
        // we need to use regexps instead of strings for non-magic
        // path portions, because statting `aBc` won't return results
        // for the file `AbC` for example.
        const nocaseMagicOnly = this.platform === 'darwin' || this.platform === 'win32';
        const mmo = {
            braceExpandMax: 10_000,
            ...opts,
            dot: this.dot,
            matchBase: this.matchBase,
            nobrace: this.nobrace,
            // default nocase based on platform
            nocase: this.nocase,
            nocaseMagicOnly,
            nocomment: true,
            noext: this.noext,
            nonegate: true,
            optimizationLevel: 2,
            platform: this.platform,
            windowsPathsNoEscape: this.windowsPathsNoEscape,
        };
        const mms = this.pattern.map(p => new index_min/* Minimatch */.VR(p, mmo));
        const [matchSet, globParts] = mms.reduce((set, m) => {
            set[0].push(...m.set);
            set[1].push(...m.globParts);
            return set;
        }, [[], []]);
        this.patterns = matchSet.map((set, i) => {
            const g = globParts[i];
            // ubq: not measured: minimatch gives a globParts row for each set row
            if (!g)
                throw new Error('invalid pattern object');
            return new Pattern(set, g, 0, this.platform);
        });
    }
    async walk() {
        // Walkers always return array of Path objects, so we just have to
        // coerce them into the right shape.  It will have already called
        // realpath() if the option was set to do so, so we know that's cached.
        // start out knowing the cwd, at least
        return await new GlobWalker(this.patterns, this.scurry.cwd, {
            ...this.opts,
            maxDepth: this.maxDepth !== Infinity
                ? this.maxDepth + this.scurry.cwd.depth()
                : Infinity,
            platform: this.platform,
            nocase: this.nocase,
            includeChildMatches: this.includeChildMatches,
        }).walk();
    }
    walkSync() {
        return new GlobWalker(this.patterns, this.scurry.cwd, {
            ...this.opts,
            maxDepth: this.maxDepth !== Infinity
                ? this.maxDepth + this.scurry.cwd.depth()
                : Infinity,
            platform: this.platform,
            nocase: this.nocase,
            includeChildMatches: this.includeChildMatches,
        }).walkSync();
    }
    iterateSync() {
        return new GlobWalker(this.patterns, this.scurry.cwd, {
            ...this.opts,
            maxDepth: this.maxDepth !== Infinity
                ? this.maxDepth + this.scurry.cwd.depth()
                : Infinity,
            platform: this.platform,
            nocase: this.nocase,
            includeChildMatches: this.includeChildMatches,
        }).iterateSync();
    }
    [Symbol.iterator]() {
        return this.iterateSync();
    }
    iterate() {
        return new GlobWalker(this.patterns, this.scurry.cwd, {
            ...this.opts,
            maxDepth: this.maxDepth !== Infinity
                ? this.maxDepth + this.scurry.cwd.depth()
                : Infinity,
            platform: this.platform,
            nocase: this.nocase,
            includeChildMatches: this.includeChildMatches,
        }).iterate();
    }
    [Symbol.asyncIterator]() {
        return this.iterate();
    }
}
//# sourceMappingURL=glob.js.map
;// CONCATENATED MODULE: ./node_modules/glob/dist/esm/has-magic.js

/**
 * Return true if the patterns provided contain any magic glob characters,
 * given the options provided.
 *
 * Brace expansion is not considered "magic" unless the `magicalBraces` option
 * is set, as brace expansion just turns one string into an array of strings.
 * So a pattern like `'x{a,b}y'` would return `false`, because `'xay'` and
 * `'xby'` both do not contain any magic glob characters, and it's treated the
 * same as if you had called it on `['xay', 'xby']`. When `magicalBraces:true`
 * is in the options, brace expansion _is_ treated as a pattern having magic.
 */
const hasMagic = (pattern, options = {}) => {
    for (const p of Array.isArray(pattern) ? pattern : [pattern]) {
        if (new index_min/* Minimatch */.VR(p, options).hasMagic())
            return true;
    }
    return false;
};
//# sourceMappingURL=has-magic.js.map
;// CONCATENATED MODULE: ./node_modules/glob/dist/esm/index.js







function globSync(pattern, options = {}) {
    return new Glob(pattern, options).walkSync();
}
async function glob_(pattern, options = {}) {
    return new Glob(pattern, options).walk();
}
function globIterateSync(pattern, options = {}) {
    return new Glob(pattern, options).iterateSync();
}
function globIterate(pattern, options = {}) {
    return new Glob(pattern, options).iterate();
}
// aliases: glob.sync.iterate() glob.iterate.sync() glob.sync() etc
const iterateSync = globIterateSync;
const iterate = Object.assign(globIterate, {
    sync: globIterateSync,
});
const sync = Object.assign(globSync, {
    iterate: globIterateSync,
});
const glob = Object.assign(glob_, {
    glob: glob_,
    globSync,
    sync,
    globIterate,
    iterate,
    globIterateSync,
    iterateSync,
    Glob: Glob,
    hasMagic: hasMagic,
    escape: index_min/* escape */.ih,
    unescape: index_min/* unescape */.x4,
});
glob.glob = glob;
//# sourceMappingURL=index.js.map

/***/ }),

/***/ 100:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VR: function() { return /* binding */ $; },
/* harmony export */   ZN: function() { return /* binding */ G; },
/* harmony export */   ih: function() { return /* binding */ rr; },
/* harmony export */   x4: function() { return /* binding */ P; }
/* harmony export */ });
/* unused harmony exports braceExpand, defaults, filter, match, minimatch, sep */
const e=(e,r,i)=>{let a=e instanceof RegExp?t(e,i):e,o=r instanceof RegExp?t(r,i):r,s=a!==null&&o!=null&&n(a,o,i);return s&&{start:s[0],end:s[1],pre:i.slice(0,s[0]),body:i.slice(s[0]+a.length,s[1]),post:i.slice(s[1]+o.length)}},t=(e,t)=>{let n=t.match(e);return n?n[0]:null},n=(e,t,n)=>{let r,i,a,o,s,c=n.indexOf(e),l=n.indexOf(t,c+1),u=c;if(c>=0&&l>0){if(e===t)return[c,l];for(r=[],a=n.length;u>=0&&!s;){if(u===c)r.push(u),c=n.indexOf(e,u+1);else if(r.length===1){let e=r.pop();e!==void 0&&(s=[e,l])}else(i=r.pop())!==void 0&&i<a&&(a=i,o=l),l=n.indexOf(t,u+1);u=c<l&&c>=0?c:l}r.length&&o!==void 0&&(s=[a,o])}return s},r=`\0SLASH`+Math.random()+`\0`,i=`\0OPEN`+Math.random()+`\0`,a=`\0CLOSE`+Math.random()+`\0`,o=`\0COMMA`+Math.random()+`\0`,s=`\0PERIOD`+Math.random()+`\0`,c=new RegExp(r,`g`),l=new RegExp(i,`g`),u=new RegExp(a,`g`),d=new RegExp(o,`g`),f=new RegExp(s,`g`),p=/\\\\/g,m=/\\{/g,h=/\\}/g,g=/\\,/g,_=/\\\./g;function v(e){return isNaN(e)?e.charCodeAt(0):parseInt(e,10)}function y(e){return e.replace(c,`\\`).replace(l,`{`).replace(u,`}`).replace(d,`,`).replace(f,`.`)}function ee(e,t){for(let n=0;n<t.length;n++)e.push(t[n])}function te(t){let n=[],r=``;for(;;){let i=e(`{`,`}`,t);if(!i){let e=t.split(`,`);return e[0]=r+e[0],ee(n,e),n}let{pre:a,body:o,post:s}=i,c=a.split(`,`);if(c[0]=r+c[0],c[c.length-1]+=`{`+o+`}`,!s.length)return ee(n,c),n;r=c.pop(),ee(n,c),t=s}}function ne(e,t={}){if(!e)return[];let{max:n=1e5,maxLength:c=4e6,maxDepth:l=1e3,maxRewrites:u=1e3}=t;return e.slice(0,2)===`{}`&&(e=`\\{\\}`+e.slice(2)),x(e.replace(p,r).replace(m,i).replace(h,a).replace(g,o).replace(_,s),n,c,l,0,u,!0).map(y)}function re(e){return`{`+e+`}`}function ie(e){return/^-?0\d/.test(e)}function ae(e,t){return e<=t}function oe(e,t){return e>=t}function b(e,t,n,r,i,a){let o=[],s=0;for(let c=0;c<e.length;c++)for(let l=0;l<n.length;l++){if(o.length>=r)return o;let u=e[c]+t+n[l];if(!a||u){if(s+u.length>i)return o;o.push(u),s+=u.length}}return o}function se(e,t,n,r){let i=e.split(/\.\./),a=[];
/* c8 ignore start */
if(i[0]===void 0||i[1]===void 0)return a;
/* c8 ignore stop */
let o=v(i[0]),s=v(i[1]),c=Math.max(i[0].length,i[1].length),l=i.length===3&&i[2]!==void 0?Math.max(Math.abs(v(i[2])),1):1,u=ae;s<o&&(l*=-1,u=oe);let d=i.some(ie),f=0;for(let e=o;u(e,s)&&a.length<n;e+=l){let n;if(t)(n=String.fromCharCode(e))===`\\`&&(n=``);else if(n=String(e),d){let t=c-n.length;if(t>0){let r=Array(t+1).join(`0`);n=e<0?`-`+r+n.slice(1):r+n}}if(f+n.length>r)break;a.push(n),f+=n.length}return a}function x(t,n,r,i,o,s,c){if(o>i)return[t];let l=[``],u=0,d=!1,f=!0;for(;;){let p=e(`{`,`}`,t);if(!p)return b(l,t,[``],n,r,d);let m=p.pre;if(/\$$/.test(m)){if(l=b(l,m+`{`+p.body+`}`,[``],n,r,d&&!p.post.length),f=!1,!p.post.length)break;t=p.post;continue}let h=/^-?\d+\.\.-?\d+(?:\.\.-?\d+)?$/.test(p.body),g=/^[a-zA-Z]\.\.[a-zA-Z](?:\.\.-?\d+)?$/.test(p.body),_=h||g,v=p.body.indexOf(`,`)>=0,y;if(!_&&!v){if(u<s&&p.post.match(/,(?!,).*\}/)){u++,t=p.pre+`{`+p.body+a+p.post,c=!0;continue}return b(l,m+`{`+p.body+`}`+p.post,[``],n,r,d)}if(f&&=(d=c&&!_,!1),_)y=se(p.body,g,n,r);else{let e=te(p.body);if(e.length===1&&e[0]!==void 0&&(e=x(e[0],n,r,i,o+1,s,!1).map(re),e.length===1)){if(l=b(l,m+e[0],[``],n,r,d&&!p.post.length),!p.post.length)break;t=p.post;continue}let a=d&&!p.post.length&&!m;for(let e=0;a&&e<l.length;e++)l[e]&&(a=!1);y=[];let c=0;e:for(let t=0;t<e.length;t++){let l=x(e[t],n,r,i,o+1,s,!1);for(let e=0;e<l.length;e++){let t=l[e];if(!a||t){if(y.length>=n||c+t.length>r)break e;y.push(t),c+=t.length}}}}if(l=b(l,m,y,n,r,d&&!p.post.length),!p.post.length)break;t=p.post}return l}const S=(e,t)=>e===t?{t:`lit`,ch:String(e)}:{t:`class`,re:RegExp(`^[${e}-${t}]$`)},ce=(e,t)=>t.map(t=>[S(e,e),...t]),C=(e,t)=>{let n=0;for(;n<e.length&&e[n]===t[n];)n++;if(n){let r=Array.from(e.slice(0,n),e=>S(+e,+e));return C(e.slice(n),t.slice(n)).map(e=>[...r,...e])}if(!e)return[[]];let r=+e[0],i=+t[0],a=e.slice(1),o=t.slice(1),s=`0`.repeat(a.length),c=`9`.repeat(a.length),l=[];a!==s&&l.push(...ce(r++,C(a,c)));let u=o===c?[]:ce(i--,C(s,o));return r<=i&&l.push([S(r,i),...Array.from(a,()=>S(0,9))]),l.push(...u),l},le=(e,t,n)=>{if(n)return C(String(e).padStart(n,`0`),String(t).padStart(n,`0`));let r=[];for(let n=String(e).length;n<=String(t).length;n++){let i=Math.max(e,n===1?0:10**(n-1)),a=Math.min(t,10**n-1);r.push(...C(String(i),String(a)))}return r},ue=(e,t)=>{let n=Number(e),r=Number(t);if(!Number.isSafeInteger(n)||!Number.isSafeInteger(r))return;n>r&&([n,r]=[r,n]);let i=/^-?0\d/.test(e)||/^-?0\d/.test(t)?Math.max(e.length,t.length):0,a=[];if(n<0){let e=le(Math.max(-r,1),-n,i&&i-1);a.push(...e.map(e=>[{t:`lit`,ch:`-`},...e]))}return r>=0&&a.push(...le(Math.max(n,0),r,i)),a},de={"[:alnum:]":[`\\p{L}\\p{Nl}\\p{Nd}`],"[:alpha:]":[`\\p{L}\\p{Nl}`],"[:ascii:]":[`\\x00-\\x7f`],"[:blank:]":[`\\p{Zs}\\t`],"[:cntrl:]":[`\\p{Cc}`],"[:digit:]":[`\\p{Nd}`],"[:graph:]":[`\\p{Z}\\p{C}`,!0],"[:lower:]":[`\\p{Ll}`],"[:print:]":[`\\p{C}`,!0],"[:punct:]":[`\\p{P}\\p{S}`],"[:space:]":[`\\p{Z}\\t\\r\\n\\v\\f`],"[:upper:]":[`\\p{Lu}`],"[:word:]":[`\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}`],"[:xdigit:]":[`A-Fa-f0-9`]},w=e=>e.replace(/[[\]\\^-]/g,`\\$&`),T=/$./,et=(e,t,n=!1,r)=>{let i=e=>{let t=r?e.normalize(r):e;return[...t].length===1?t:e},a=t;if(e.charAt(a)!==`[`)throw Error(`not in a brace expression`);let o=[],s=[],c=a+1,l=!1,u=!1,d=!1,f=a,p=``;e:for(;c<e.length;){let t=String.fromCodePoint(e.codePointAt(c));if((t===`!`||t===`^`)&&c===a+1){d=!0,c++;continue}if(t===`]`&&l&&!u){f=c+1;break}if(l=!0,t===`\\`&&!u){u=!0,c++;continue}if(t===`[`&&!u){for(let[t,[n,r]]of Object.entries(de))if(e.startsWith(t,c)){if(p)return[T,e.length-a];c+=t.length,r?s.push(n):o.push(n);continue e}}u=!1;let n=i(t);p?(n.codePointAt(0)>p.codePointAt(0)?o.push(w(p)+`-`+w(n)):n===p&&o.push(w(n)),p=``,c+=t.length):e.startsWith(`-]`,c+t.length)?(o.push(w(n+`-`)),c+=t.length+1):e.startsWith(`-`,c+t.length)?(p=n,c+=t.length+1):(o.push(w(n)),c+=t.length)}if(f<c)return[T,0];if(!o.length&&!s.length)return[T,e.length-a];let m=`[`+(d?`^`:``)+o.join(``)+`]`,h=`[`+(d?``:`^`)+s.join(``)+`]`,g=`^`+(o.length&&s.length?`(`+m+`|`+h+`)`:o.length?m:h);return[new RegExp(g,n?`iu`:`u`),f-a]},E={t:`match`,id:0},D=e=>({t:`lit`,ch:e}),tt=e=>e.replace(/[\\^$.*+?()[\]{}|/]/g,`\\$&`),nt=e=>RegExp(`^${tt(e)}$`,`iu`),O=/* @__PURE__ */ new Map,rt=e=>{let t=O.get(e);return t||(t=nt(e),O.size>=1e3&&O.clear(),O.set(e,t)),t},k=(e,t)=>{if(t===e.ch)return!0;if(!e.re)return!1;let n=t.charCodeAt(0);if(n>=128)return e.re.test(t);let r=e.ascii??=/* @__PURE__ */ new Uint8Array(128);return r[n]||=e.re.test(t)?1:2,r[n]===1},it=(e,t,n,r,i)=>{let a=[];for(let o=0;o<e.length;){let s=String.fromCodePoint(e.codePointAt(o));if(i){let t=s===`\\`&&e.startsWith(i,o+1)?1:0;if(t||s===i){let n=o+t+i.length,r=e.indexOf(i,n),s=/^(-?\d+)\.\.(-?\d+)$/.exec(e.slice(n,r)),c=r!==-1&&s&&ue(s[1],s[2]);if(c){a.push({t:`ext`,type:`@`,alts:c}),o=r+i.length;continue}}}if(s===`\\`){let t=e.codePointAt(o+1),n=t===void 0?s:String.fromCodePoint(t);a.push(D(n)),o+=1+n.length}else{if(s===`[`){let[n,i]=et(e,o,t,r);if(i){a.push({t:`class`,re:n}),o+=i;continue}}!n&&`!?+*@`.includes(s)&&e[o+1]===`(`?(a.push({t:`open`,type:s}),o+=2):(a.push(!n&&s===`|`?{t:`bar`}:!n&&s===`)`?{t:`close`}:s===`*`?{t:`star`}:s===`?`?{t:`any`}:D(s)),o+=s.length)}}return a},at=e=>{let t=/* @__PURE__ */ new Map,n=[];return e.forEach((e,r)=>{e.t===`open`?n.push(r):e.t===`close`&&n.length&&t.set(n.pop(),r)}),t},ot=(e,t,n,r,i)=>{let a=[],o=[a];for(let s=n;s<r;s++){let n=e[s],r=t.get(s);if(n.t===`open`&&r!==void 0){let i=ot(e,t,s+1,r,!1);a.push({t:`ext`,type:n.type,alts:i}),s=r}else n.t===`bar`&&!i?o.push(a=[]):n.t===`open`?a.push(D(n.type),D(`(`)):n.t===`bar`?a.push(D(`|`)):n.t===`close`?a.push(D(`)`)):a.push(n)}return o},st=(e,t)=>{let n=[],r=``,i=()=>{for(let e of r.normalize(t))n.push(D(e));r=``};for(let a of e)a.t===`lit`?r+=a.ch:(i(),n.push(a.t===`ext`?{...a,alts:a.alts.map(e=>st(e,t))}:a));return i(),n},ct=(e,t)=>{let n=1,r=e=>({t:`split`,id:n++,out:e}),i=(e,t)=>e.reduceRight((e,t)=>a(t,e),t),a=(e,a)=>{switch(e.t){case`lit`:let r=t?rt(e.ch):void 0;return{t:`lit`,id:n++,ch:e.ch,re:r,next:a};case`any`:case`star`:return{t:e.t,id:n++,next:a};case`class`:return{t:`class`,id:n++,re:e.re,next:a}}let o=t=>e.alts.map(e=>i(e,t));switch(e.type){case`@`:return r(o(a));case`?`:return r([a,...o(a)]);case`!`:return{t:`neg`,id:n++,sub:r(o(E)),next:a}}let s=r([]),c=r(o(s));return s.out.push(a,c),e.type===`*`?s:c};return[i(e,E),n]},lt=e=>{let t=[],n=/* @__PURE__ */ new Set,r=e=>e.t===`match`?`match`:String(e.id),i=(e,a)=>{if(e.t===`match`||n.has(e))return;n.add(e);let o=n=>t.push(`${a}${e.id}: ${n}`);switch(e.t){case`split`:o(`split -> ${e.out.map(r).join(`, `)}`);for(let t of e.out)i(t,a);return;case`neg`:return o(`!(${r(e.sub)}) -> ${r(e.next)}`),i(e.sub,a+`  `),i(e.next,a);case`lit`:o(`${JSON.stringify(e.ch)} -> ${r(e.next)}`);break;case`class`:o(`${e.re} -> ${r(e.next)}`);break;default:o(`${e.t===`any`?`?`:`*`} -> ${r(e.next)}`)}i(e.next,a)};return i(e,``),[`start -> ${r(e)}`,...t].join(`
`)};var ut=class{gen;threads=[];match=!1;runs=[];ids=[];constructor(e){this.gen=e}get dead(){return!this.threads.length&&!this.match&&!this.runs.length}};let dt=0,en=0;const A=(e=1)=>{if((dt+=e)>en)throw RangeError(`pattern is too complex to match`)},tn=(e,t)=>(A(),e.ids.length!==t.ids.length||e.runs.length!==t.runs.length||e.ids.some((e,n)=>e!==t.ids[n])?!1:e.runs.every(e=>t.runs.some(t=>t.neg===e.neg&&tn(t.state,e.state)))),nn=e=>({has:new Float64Array(e),seen:new Float64Array(e),gen:0});var j=class{dots;dotStart;#e;constructor(e,t,n){this.dots=e,this.dotStart=t,this.#e=n}state(){return new ut(++this.#e.gen)}done(e){return A(e.threads.length+1),e.ids=e.threads.map(e=>e.id).sort((e,t)=>e-t),e.match&&e.ids.unshift(E.id),e}#t(e,t){let{seen:n}=this.#e;return n[t.id]!==e.gen&&(n[t.id]=e.gen,!0)}#n(e,t){let{has:n}=this.#e;return n[t.id]!==e.gen&&(n[t.id]=e.gen,e.threads.push(t),!0)}restricted(e,t){return t&&(this.dots||this.dotStart&&e===0)}add(e,t,n,r){switch(A(),t.t){case`split`:if(!this.#t(e,t))return;for(let i of t.out)this.add(e,i,n,r);return;case`neg`:if(!this.#t(e,t))return;let i=this.state();return this.add(i,t.sub,n,!1),this.done(i),this.addRun(e,{t:`run`,neg:t,state:i},n,r);case`star`:if(this.restricted(n,r))return;this.#n(e,t)&&this.add(e,t.next,n,r);return;case`match`:e.match=!0;return;default:this.#n(e,t)}}addRun(e,t,n,r){for(let n of e.runs)if(n.neg===t.neg&&tn(n.state,t.state))return;e.runs.push(t),t.state.match||this.add(e,t.neg.next,n,r)}step(e,t,n,r){let i=this.state();for(let a of e.threads)switch(a.t){case`lit`:k(a,t)&&this.add(i,a.next,n+1,r);break;case`any`:this.restricted(n,r)||this.add(i,a.next,n+1,r);break;case`class`:!this.restricted(n,r)&&a.re.test(t)&&this.add(i,a.next,n+1,r);break;case`star`:this.restricted(n,r)||this.add(i,a,n+1,r)}if(!this.restricted(n,r))for(let a of e.runs){if(a.state.dead){this.addRun(i,a,n+1,r);continue}let e=this.step(a.state,t,n,!1);this.addRun(i,{t:`run`,neg:a.neg,state:e},n+1,r)}return this.done(i)}};const rn=e=>{A(e.ids.length+1);let t=e.ids.join();return e.runs.length?`${t}|${e.runs.map(e=>`${e.neg.id}(${rn(e.state)})`).sort().join(`|`)}`:t};var an=class{#e;#t=/* @__PURE__ */ new Map;#n=0;#r;#i;#a;#o;constructor(e,t){this.#e=e,this.#a=new j(!1,!1,t),this.#o=new j(!1,!0,t)}#s(e){return{state:e,match:e.match,dead:e.dead,next:/* @__PURE__ */ new Map}}#c(e){let t=rn(e),n=this.#t.get(t);if(n)return n;this.#n>262144&&this.#l();let r=this.#s(e);return this.#t.set(t,r),this.#n+=t.length+1,r}#l(){this.#t.clear(),this.#n=0,this.#r=void 0,this.#i=void 0}start(e){if(e){if(this.#i)return this.#i;let e=this.#o.state();return this.#o.add(e,this.#e,0,!0),this.#i=this.#s(this.#o.done(e))}if(this.#r)return this.#r;let t=this.#a.state();return this.#a.add(t,this.#e,0,!0),this.#r=this.#c(this.#a.done(t))}next(e,t){let n=t.charCodeAt(0),r=n<128?void 0:e.next.get(t);if(r)return r;let i=e===this.#i?this.#c(this.#o.step(e.state,t,0,!0)):this.#c(this.#a.step(e.state,t,1,!0));return n<128?(e.ascii||(e.ascii=Array(128),this.#n+=128),e.ascii[n]=i):e.next.set(t,i),this.#n++,i}};const on=e=>{let t=[];for(let n=e;n.t!==`match`;n=n.next){if(n.t===`split`||n.t===`neg`)return;t.push(n)}return t},sn=(e,t,n,r)=>{let i=e.length-1;for(;i>=0&&e[i].t!==`star`;)i--;let a=0,o=n,s=-1,c=0;for(;o<r;){let n=e[a];if(n?.t===`star`){if(a===i){let t=r-(e.length-++a);if(t<o)return!1;o=t,s=-1;continue}s=a++,c=o;continue}let l=t[o];if(n&&(n.t===`any`||n.t===`lit`&&k(n,l)||n.t===`class`&&n.re.test(l)))a++,o++;else{if(s===-1)return!1;a=s+1,o=++c}}for(;e[a]?.t===`star`;)a++;return a===e.length},cn=e=>{let t=0,n=0;for(let r of e){let[e,i]=ln(r);t+=e,n+=i}return[t,n]},ln=e=>{if(e.t===`star`)return[0,1/0];if(e.t!==`ext`)return[1,1];if(e.type===`!`)return[0,1/0];let t=e.alts.map(cn),n=Math.min(...t.map(e=>e[0])),r=Math.max(...t.map(e=>e[1])),i=r===0?0:1/0;return e.type===`@`?[n,r]:e.type===`?`?[0,r]:e.type===`*`?[0,i]:[n,i]},un=(e,t,n)=>{for(let r=0;r<e.length;r++)if(!k(e[r],t[n+r]))return!1;return!0},dn=/[/\ud800-\udfff]/,er=/[\ud800-\udfff]/,M=e=>er.test(e)?[...e]:e,tr=e=>{if(e.includes(`/`))throw Error(`can only match a single path portion, got: `+e)};var nr=class{pattern;options;#e;#t;#n;#r;#i;#a=!1;#o;#s;#c=!1;#l=0;#u=1/0;#d=[];#f=[];#p;#m;#h=!1;#g;#_;constructor(e,t={}){if(e.includes(`/`))throw Error(`can only match a single path portion, got pattern: `+e);this.pattern=e,this.options=t;let{nocase:n=!1,noext:r=!1,normalize:i}=t;this.#_=i===!0?`NFC`:i||void 0;let a=/^[?*+@]\(\)$/.test(e),o=it(e,n,r||a,this.#_,t.rangeMark),[s]=ot(o,at(o),0,o.length,!0);this.#_&&(s=st(s,this.#_));let[c,l]=ct(s,n);if(this.#e=c,this.#t=l,s.every(e=>e.t===`lit`))this.#i=s.map(e=>e.ch).join(``),this.#a=n;else{let e=e=>e.t===`lit`?n?{ch:e.ch,re:rt(e.ch)}:{ch:e.ch}:void 0;for(let t of s){let n=e(t);if(!n)break;this.#d.push(n)}for(let t=s.length-1;t>=0;t--){let n=e(s[t]);if(!n)break;this.#f.unshift(n)}this.#h=!!(this.#d.length||this.#f.length),n||(this.#p=this.#d.map(e=>e.ch).join(``),this.#m=this.#f.map(e=>e.ch).join(``)),this.#s=on(this.#e)?.slice(this.#d.length,-this.#f.length||void 0),this.#c=!!this.#s?.every(e=>e.t===`star`||e.t===`any`);let[t,r]=cn(s);this.#l=t,this.#u=r}}test(e){return this.#_?(tr(e),this.#v(e.normalize(this.#_))):dn.test(e)?(tr(e),this.#v(e,[...e])):this.#v(e,e)}testUnchecked(e){return this.#v(this.#_?e.normalize(this.#_):e)}#v(e,t){if(this.#i!==void 0)return this.#a?(this.#o??=nt(this.#i)).test(e):e===this.#i;let n=this.#l,r=this.#u;if(t===void 0){let i=e.length,a=i+1>>1;if(i<n||a>r)return!1;(a<n||i>r)&&(t=M(e))}if(t!==void 0&&(t.length<n||t.length>r))return!1;let i=this.#d.length;if(this.#h){if(this.#p!==void 0&&this.#m!==void 0){if(!e.startsWith(this.#p)||!e.endsWith(this.#m))return!1}else{t??=M(e);let n=t.length-this.#f.length;if(!un(this.#d,t,0)||!un(this.#f,t,n))return!1}}let a=!this.options.dot&&e.startsWith(`.`);if(this.#s){if(e===`.`||e===`..`||a&&!i)return!1;if(this.#c)return!0;t??=M(e);let n=t.length-this.#f.length;return sn(this.#s,t,i,n)}if(t??=M(e),dt=0,en=Math.min(16*(t.length+1)*this.#t,4194304),e===`.`||e===`..`){this.#n??=nn(this.#t);let e=this.#r??=new j(!0,!1,this.#n),n=e.state();e.add(n,this.#e,0,!0);let r=e.done(n);for(let n=0;n<t.length;n++)r=e.step(r,t[n],n,!0);return r.match}this.#n??=nn(this.#t);let o=this.#g??=new an(this.#e,this.#n),s=o.start(a),c=t===e;for(let n=0;n<t.length;n++){if(s.dead)return!1;let r=c?e.charCodeAt(n):t[n].charCodeAt(0);s=s.ascii?.[r]??o.next(s,t[n])}return s.match}toString(){return lt(this.#e)}};const N=e=>{if(typeof e!=`string`)throw TypeError(`invalid pattern`);if(e.length>65536)throw TypeError(`pattern is too long`)},rr=(e,{windowsPathsNoEscape:t=!1,allowWindowsEscape:n,magicalBraces:r=!1}={})=>{let i=t||n===!1,a=r?i?e.replace(/[?*()[\]{}]/g,`[$&]`):e.replace(/[?*()[\]\\{}]/g,`\\$&`):i?e.replace(/[?*()[\]]/g,`[$&]`):e.replace(/[?*()[\]\\]/g,`\\$&`),o=a.charAt(0);return o===`#`?(i?`[#]`:`\\#`)+a.slice(1):o===`!`?(i?`@(!)`:`\\!`)+a.slice(1):a},P=(e,{windowsPathsNoEscape:t=!1,allowWindowsEscape:n,magicalBraces:r=!0}={})=>{let i=t||n===!1;return i&&e.startsWith(`@(!)`)?`!`+P(e.slice(4),{windowsPathsNoEscape:i,magicalBraces:r}):r?i?e.replace(/\[([^/\\])\]/g,`$1`):e.replace(/\\.|\[([^/\\])\]/g,(e,t)=>t??e).replace(/\\([^/])/g,`$1`):i?e.replace(/\[([^/\\{}])\]/g,`$1`):e.replace(/\\.|\[([^/\\{}])\]/g,(e,t)=>t??e).replace(/\\([^/{}])/g,`$1`)},F=1e5,I=e=>Number.isFinite(e)?e:void 0,L=`allowWindowsEscape`,R=(e,t,n)=>(N(t),!n?.nocomment&&t.charAt(0)===`#`?!1:dr(t,n).match(e));let z=/* @__PURE__ */ new Map,ir=/* @__PURE__ */ new Map,B=0,V=0;const H=4096,ar=e=>{let t=0;for(let n of e.globSet)if((t+=n.length+1)>H)return t;let n=0;for(let t of e.globParts){for(let e of t)n+=e.length+1;if(n>H)return n}return e.pattern.length+Math.max(t,n)},or=e=>e===void 0?0:e?2:1,sr=new Map(Object.keys({nobrace:0,nocomment:0,nonegate:0,noglobstar:0,noext:0,nonull:0,partial:0,dot:0,nocase:0,nocaseMagicOnly:0,magicalBraces:0,matchBase:0,flipNegate:0,preserveMultipleSlashes:0,windowsNoMagicRoot:0}).map((e,t)=>[e,24*3**t])),U=e=>JSON.stringify(lr(e),(e,t)=>typeof t==`string`?`s`+t:typeof t==`number`&&!Number.isFinite(t)?`n`+t:t),cr=e=>{let t=0,n=!1;for(let r in e){let i=e[r];switch(r){case`windowsPathsNoEscape`:i&&(n=!0);break;case L:i===!1&&(n=!0);break;case`platform`:{let n=i||W;if(n===W)break;if(n===`darwin`)t+=3;else if(n===`win32`)t+=6;else if(n===`linux`)t+=9;else return U(e);break}case`optimizationLevel`:if(i===void 0)break;t+=i>=2?1:i>=1?0:2;break;case`braceExpandMax`:if((I(i)??F)!==F)return U(e);break;case`maxGlobstarRecursion`:if((I(i)??200)!==200)return U(e);break;case`normalize`:if(i!==void 0)return U(e);break;default:t+=(sr.get(r)??0)*or(i)}}return n?t+12:t},lr=e=>{let t=Object.create(null);for(let n in e)t[n]=e[n];return t},ur={},dr=(e,t)=>{t||=ur;let n=cr(t),r=z.get(n)?.get(e);if(r)return r;r=ir.get(n)?.get(e)??new $(e,lr(t));let i=ar(r);if(i>H)return r;(B>=256||V+i>32768)&&(ir=z,z=/* @__PURE__ */ new Map,B=0,V=0);let a=z.get(n);return a||z.set(n,a=/* @__PURE__ */ new Map),a.set(e,r),B++,V+=i,r},W=typeof process==`object`&&process?process.env?.__MINIMATCH_TESTING_PLATFORM__||process.platform:`posix`,ei={win32:{sep:`\\`},posix:{sep:`/`}},ti=W===`win32`?ei.win32.sep:ei.posix.sep;R.sep=ti;const G=Symbol(`globstar **`);R.GLOBSTAR=G;const ni=(e,t)=>{let n;return r=>(n??=dr(e,t)).match(r)};R.filter=ni;const K=(e,t={})=>Object.assign({},e,t),ri=e=>{if(!e||typeof e!=`object`||!Object.keys(e).length)return R;let t=R;return Object.assign((n,r,i={})=>t(n,r,K(e,i)),{Minimatch:class extends t.Minimatch{constructor(t,n={}){super(t,K(e,n))}static defaults(n){return t.defaults(K(e,n)).Minimatch}},unescape:(n,r={})=>t.unescape(n,K(e,r)),escape:(n,r={})=>t.escape(n,K(e,r)),filter:(n,r={})=>t.filter(n,K(e,r)),defaults:n=>t.defaults(K(e,n)),braceExpand:(n,r={})=>t.braceExpand(n,K(e,r)),match:(n,r,i={})=>t.match(n,r,K(e,i)),sep:t.sep,GLOBSTAR:G})};R.defaults=ri;const q=(e,t={})=>{if(N(e),t.nobrace||!/\{(?:(?!\{).)*\}/.test(e))return[e];let n=e.replace(/\\\\/g,`\\\\\\\\`);return(t.windowsPathsNoEscape||t[L]===!1)&&(n=n.replace(/\[([{}])\]/g,`[\\$1]`)),ne(n,{max:I(t.braceExpandMax)})};R.braceExpand=q;const ii=/(?<![\\$])\{(-?\d+)\.\.(-?\d+)\}/g,ai=(e,t)=>{let n=[];for(let r=0;r<e.length;r++){let i=e.charAt(r);if(i===`\\`)r++;else if(i===t){if(n.some(e=>e!==`@`&&e!==`?`))return!0}else e.charAt(r+1)===`(`&&`!?+*@`.includes(i)?(n.push(i),r++):i===`)`&&n.pop()}return!1},oi=(e,t,n={})=>{let r=new $(t,n);return e=e.filter(e=>r.match(e)),r.options.nonull&&!e.length&&e.push(t),e};R.match=oi;const si=/[?*]|[+@!]\(.*?\)|\[|\]/,ci=(e,t)=>{let n=t+1;(e.charAt(n)===`!`||e.charAt(n)===`^`)&&n++;let r=!1;for(;n<e.length;n++){let t=e.charAt(n);if(t===`]`&&r)return n;r=!0,t===`\\`&&n++}return-1},li=(e,t)=>{if(!t&&/^[?*+@]\(\)$/.test(e))return e;let n=``;for(let r=0;r<e.length;r++){let i=e.charAt(r);if(i===`\\`)n+=e.charAt(++r)||i;else if(i===`*`||i===`?`)return;else if(i===`[`){let t=ci(e,r);if(t===-1){n+=i;continue}let a=e.slice(r+1,t);if(a.startsWith(`\\`)&&(a=a.slice(1)),[...a].length!==1||`!^`.includes(e.charAt(r+1)))return;n+=a,r=t}else if(!t&&`+@!`.includes(i)&&e.charAt(r+1)===`(`&&e.includes(`)`,r+2))return;else n+=i}return n},ui=e=>{let t=0;for(let n=0;n<e.length-1;n++){let r=e.charAt(n);r===`\\`?n++:`+@!?*`.includes(r)&&e.charAt(n+1)===`(`&&(t++,n++)}return t},di=e=>{if(ui(e)>256)throw TypeError(`pattern has too many extglobs`)},ea=e=>{if(/^[?*+@]\(\)$/.test(e)||e.includes(`[:`))return!1;let t=0;for(let n=0;n<e.length;n++){let r=e.charAt(n);if(r===`\\`){if(++n===e.length)return!1}else if(r===`[`){let t=ci(e,n);if(t===-1)return!1;n=t}else if(`+@!?*`.includes(r)&&e.charAt(n+1)===`(`)t++,n++;else if(r===`)`){if(!t--)return!1}else if(r===`|`&&!t)return!1}return!t};let ta,na;const J=(e,t)=>typeof e==`string`?t===e:t!==``&&e.testUnchecked(t),ra=(e,t,n,r,i)=>J(e,t)?n:r!==void 0&&J(e,r)?i:-1,ia=e=>e===`.`||e===`..`,aa=e=>typeof e==`string`&&/^[a-z]:$/i.test(e),Y=e=>typeof e==`string`&&/^unc$/i.test(e),oa=e=>{if(e[0]!==``||e[1]!==``)return-1;let t=e[2]===`?`?Y(e[3])?4:-1:2,n=e[t],r=e[t+1];return t!==-1&&n!==void 0&&n!==``&&n!==G&&r!==void 0&&r!==``&&r!==G?t:-1},X=(e,t)=>!ia(e)&&(t||!e.startsWith(`.`)),Z=(e,t,n,r,i)=>{for(let a=t;a<n;){if(e.charCodeAt(a)===46){if(!r)return!0;let t=e.charCodeAt(a+1)===46?a+2:a+1;if(t>=n||Q(e.charCodeAt(t),i))return!0}let t=sa(e,a,i);if(t===-1)return!1;for(a=t+1;a<n&&Q(e.charCodeAt(a),i);)a++}return!1},Q=(e,t)=>t===`/`?e===47:t===`\\`?e===92:e===47||e===92,sa=(e,t,n)=>{if(n!==`both`)return e.indexOf(n,t);let r=e.indexOf(`/`,t),i=e.indexOf(`\\`,t);return r===-1?i:i===-1?r:Math.min(r,i)},ca=(e,t,n)=>n===`both`?Math.max(e.lastIndexOf(`/`,t),e.lastIndexOf(`\\`,t)):e.lastIndexOf(n,t),la={};var $=class{options;set;pattern;windowsPathsNoEscape;nonegate;negate;comment;empty;preserveMultipleSlashes;partial;globSet;globParts;nocase;isWindows;platform;windowsNoMagicRoot;maxGlobstarRecursion;#e;#t;#n;#r;#i=[];#a=[];#o=[];#s=/* @__PURE__ */ new Map;#c=!1;#l;#u=/* @__PURE__ */ new WeakMap;constructor(e,t={}){N(e),t||={},this.options=t,this.maxGlobstarRecursion=I(t.maxGlobstarRecursion)??200,this.pattern=e,this.platform=t.platform||W,this.isWindows=this.platform===`win32`,this.windowsPathsNoEscape=!!t.windowsPathsNoEscape||t[L]===!1,this.windowsPathsNoEscape&&(this.pattern=this.pattern.replace(/\\/g,`/`)),this.preserveMultipleSlashes=!!t.preserveMultipleSlashes,this.negate=!1,this.nonegate=!!t.nonegate,this.comment=!1,this.empty=!1,this.partial=!!t.partial,this.nocase=!!this.options.nocase,this.windowsNoMagicRoot=t.windowsNoMagicRoot===void 0?!!(this.isWindows&&this.nocase):t.windowsNoMagicRoot,this.globSet=[],this.globParts=[],this.set=[],this.#e=!this.preserveMultipleSlashes,this.#n=(t.optimizationLevel??1)>=2;let n=t.normalize;this.#r=n===!0?`NFC`:n||void 0,this.make();let r=this.set.map(e=>this.#f(e));this.#o=this.set.map((e,t)=>this.#e&&e.length-1>r[t]),this.#i=this.set.map((e,t)=>{let n=this.#o[t]?e.length-1:e.length,i=e.slice(r[t]+1,n).filter(e=>typeof e==`string`&&!!e);return[...new Set(i)]}),this.#t=this.#i.some(e=>e.length),this.#a=this.set.map((e,n)=>{let[i,a,o]=e;if(this.#o[n]&&e.length===2&&i===G&&a!==G)return`tail`;if(this.#o[n]&&t.matchBase&&e.length===1&&i!==G&&i!==``)return`base`;if(this.#e&&r[n]===-1){if(e.length===3&&i===G&&o===G&&a!==G&&a!==``&&this.maxGlobstarRecursion>0)return`mid`;if(e.length===2&&a===G&&i!==G&&i!==``)return`head`}})}#d(e){return this.#r?e.normalize(this.#r):e}#f(e){if(!this.isWindows)return-1;if(aa(e[0]))return 0;if(e[0]===``&&e[1]===``&&e[2]===`?`&&aa(e[3]))return 3;let t=oa(e);return t===-1?-1:t+1}hasMagic(){if(this.options.magicalBraces&&this.set.length>1)return!0;for(let e of this.set)for(let t of e)if(typeof t!=`string`)return!0;return!1}make(){let e=this.pattern,t=this.options;if(!t.nocomment&&e.charAt(0)===`#`){this.comment=!0;return}if(!e){this.empty=!0;return}this.parseNegate(),this.globSet=[...new Set(this.#E())];let n=this.globSet.map(e=>this.#D(e));this.globParts=this.preprocess(n),this.#c=!0;let r=this.globParts.map((e,t,n)=>{if(this.isWindows&&this.windowsNoMagicRoot){let t=e[2]===`?`&&Y(e[3])?6:4,n=e[0]===``&&e[1]===``&&(e[2]===`?`||!si.test(e[2]))&&e.slice(3,t).every(e=>!si.test(e)),r=/^[a-z]:/i.test(e[0]);if(n)return[...e.slice(0,t).map(e=>this.#d(e)),...e.slice(t).map(e=>this.parse(e))];if(r)return[this.#d(e[0]),...e.slice(1).map(e=>this.parse(e))]}return e.map(e=>this.parse(e))});if(this.set=r.filter(e=>e.indexOf(!1)===-1),this.isWindows)for(let e=0;e<this.set.length;e++){let t=this.set[e];t[0]===``&&t[1]===``&&this.globParts[e][2]===`?`&&(aa(t[3])||Y(this.globParts[e][3]))&&(Y(this.globParts[e][3])&&(t[3]=`UNC`),t[2]=`?`)}t.noext||this.mergeRows(),this.#c=!1,this.set.forEach((e,t)=>{for(let n=0;n<e.length;n++)e[n]===la&&(e[n]=this.parse(this.globParts[t][n]))})}mergeRows(){let e=!0;for(;e;){if(e=!1,this.set.length<2)return;let t=this.#p(),n=Math.max(0,...this.set.map(e=>e.length));for(let r=0;r<n;r++){let n=/* @__PURE__ */ new Map,i=this.set.length+1;this.set.forEach((e,a)=>{if(!(e[r]instanceof nr||e[r]===la)||!ea(this.globParts[a][r]))return;let{pre:o,suf:s}=t[a],c=o[r]*i+s[r+1],l=n.get(c);l?l.push(a):n.set(c,[a])});let a=/* @__PURE__ */ new Set;for(let e of n.values()){if(e.length<2)continue;let[t,...n]=e,i=`@(${e.map(e=>this.globParts[e][r]).join(`|`)})`;if(!(i.length>65536||ui(i)>256)){this.globParts[t][r]=i,this.set[t][r]=this.parse(i);for(let e of n)a.add(e)}}if(a.size){if(e=!0,this.set=this.set.filter((e,t)=>!a.has(t)),this.globParts=this.globParts.filter((e,t)=>!a.has(t)),this.set.length<2)return;t=this.#p()}}}}#p(){let e=/* @__PURE__ */ new Map,t=this.globParts.map(t=>t.map(t=>{let n=e.get(t);return n===void 0&&e.set(t,n=e.size),n})),n=e.size,r=Math.max(0,...t.map(e=>e.length)),i=t.map(e=>({pre:[0],suf:Array(e.length+1).fill(0)}));for(let e=0;e<r;e++){let r=/* @__PURE__ */ new Map;t.forEach((t,a)=>{if(e>=t.length)return;let{pre:o}=i[a],s=o[e]*n+t[e],c=r.get(s);c===void 0&&r.set(s,c=r.size+1),o.push(c)})}for(let e=r-1;e>=0;e--){let r=/* @__PURE__ */ new Map;t.forEach((t,a)=>{if(e>=t.length)return;let{suf:o}=i[a],s=o[e+1]*n+t[e],c=r.get(s);c===void 0&&r.set(s,c=r.size+1),o[e]=c})}return i}preprocess(e){if(this.options.noglobstar)for(let t of e)for(let e=0;e<t.length;e++)t[e]===`**`&&(t[e]=`*`);let{optimizationLevel:t=1}=this.options;return t>=2?(e=this.firstPhasePreProcess(e),e=this.secondPhasePreProcess(e)):e=t>=1?this.levelOneOptimize(e):this.adjascentGlobstarOptimize(e),e}adjascentGlobstarOptimize(e){return e.map(e=>{let t=-1;for(;(t=e.indexOf(`**`,t+1))!==-1;){let n=t;for(;e[n+1]===`**`;)n++;n!==t&&e.splice(t,n-t)}return e})}levelOneOptimize(e){return e.map(e=>{let t=this.#f(e)+1;return(e=e.reduce((e,n)=>{let r=e[e.length-1];return n===`**`&&r===`**`?e:n===`..`&&e.length>t&&r&&r!==`..`&&r!==`.`&&r!==`**`?(e.pop(),e):(e.push(n),e)},[])).length===0?[``]:e})}#m(e){let t=!this.isWindows||!e.includes(`\\`)?`/`:e.includes(`/`)?`both`:`\\`,n=this.#e?0:-1,r=``,i=0,a,o=0,s=!!this.options.dot;e:for(let c=0;c<this.set.length;c++){let l=this.set[c],u=l[l.length-1],d=n!==-1&&this.#o[c]&&u!==G;if(d&&n===0){let s=ca(e,e.length,t);if(i=s+1,(r=e.slice(i))===``&&s>=0){let n=s;for(;n>0&&Q(e.charCodeAt(n-1),t);)n--;o=n===0?0:ca(e,n-1,t)+1,a=e.slice(o,n)}let c=this.#n&&(ia(r)||r===``&&a!==void 0&&ia(a));n=c?-1:1,d=!c}let f=-1;if(d&&typeof u==`string`&&(f=ra(u,r,i,a,o))===-1)continue;if(this.#t){for(let t of this.#i[c])if(!e.includes(t))continue e}if(d&&typeof u==`object`&&(f=ra(u,r,i,a,o))===-1)continue;let p=this.#a[c];if(p===`base`&&d)return`yes`;if(p===`tail`&&d){if(this.#n&&Z(e,0,f,!0,t))return`maybe`;if(!Z(e,0,f,s,t))return`yes`}else if(p===`mid`||p===`head`){let n=this.#g(e,l,p===`head`,s,t);if(n!==`no`)return n}else return`maybe`}return`no`}#h(e,t,n){let r=!!this.options.dot,i=e.length;if(n===`head`){if(i<2||!J(t[0],e[0]))return!1;for(let t=1;t<i;t++)if(!X(e[t],r))return!1;return!0}let a=t[1];if(n===`tail`){let t=i-1;if(!J(a,e[t])&&(e[t]!==``||i===1||!J(a,e[--t])))return!1;for(let n=0;n<t;n++)if(!X(e[n],r))return!1;return!0}for(let t=0;t<i;t++){if(J(a,e[t])&&t+1<i){let n=t+1;for(;n<i&&X(e[n],r);)n++;if(n===i)return!0}if(!X(e[t],r))return!1}return!1}#g(e,t,n,r,i){if(this.#n&&Z(e,0,e.length,!0,i))return`maybe`;let a=t[+!n],o=0;for(let t=sa(e,o,i);t!==-1;t=sa(e,o,i)){let s=t+1;for(;s<e.length&&Q(e.charCodeAt(s),i);)s++;if((typeof a==`string`?t-o===a.length&&e.startsWith(a,o):t>o&&a.testUnchecked(e.slice(o,t)))&&!Z(e,s,e.length,r,i))return`yes`;if(n||Z(e,o,s,r,i))return`no`;o=s}return`no`}#_(e){let t=ta;return t?.f===e&&t.isWindows===this.isWindows&&t.preserveMultipleSlashes===this.preserveMultipleSlashes&&t.normalize===this.#r?t:void 0}#v(e){let{isWindows:t,preserveMultipleSlashes:n}=this,r=this.#D(t?e.split(`\\`).join(`/`):e),i=this.#r;return i&&(r=r.map(e=>e.normalize(i))),ta={f:e,isWindows:t,preserveMultipleSlashes:n,normalize:i,parts:r}}#y(e,t){return this.isWindows&&t===2&&e[t]===`.`&&e[0]===``&&e[1]===``}#b(e){let t=[...e],n=!1;do{if(n=!1,!this.preserveMultipleSlashes){for(let e=1;e<t.length-1;e++){let r=t[e];e===1&&r===``&&t[0]===``||this.#y(t,e)||(r===`.`||r===``)&&(n=!0,t.splice(e,1),e--)}t[0]===`.`&&t.length===2&&(t[1]===`.`||t[1]===``)&&(n=!0,t.pop())}let e=this.#f(t)+1,r=e;for(;(r=t.indexOf(`..`,r+1))!==-1;){let i=t[r-1];i&&i!==`.`&&i!==`..`&&(n=!0,t.splice(r-1,2),r=Math.max(r-2,e))}}while(n);return t.length===0?[``]:t}firstPhasePreProcess(e){let t=I(this.options.braceExpandMax)??F,n=0,r=!1;do{r=!1;for(let i of e){let a=-1;for(;(a=i.indexOf(`**`,a+1))!==-1;){let o=a;for(;i[o+1]===`**`;)o++;o>a&&i.splice(a+1,o-a);let s=i[a+1],c=i[a+2],l=i[a+3];if(s!==`..`||!c||c===`.`||c===`..`||!l||l===`.`||l===`..`)continue;let u=i.length-1;if(e.length>=t||n+u>1e6)throw RangeError(`optimizationLevel 2: too many patterns from '**/..'`);r=!0,i.splice(a,1);let d=i.slice(0);d[a]=`**`,n+=u,e.push(d),a--}if(!this.preserveMultipleSlashes){for(let e=1;e<i.length-1;e++){let t=i[e];e===1&&t===``&&i[0]===``||this.#y(i,e)||(t===`.`||t===``)&&(r=!0,i.splice(e,1),e--)}i[0]===`.`&&i.length===2&&(i[1]===`.`||i[1]===``)&&(r=!0,i.pop())}let o=this.#f(i)+1,s=o;for(;(s=i.indexOf(`..`,s+1))!==-1;){let e=i[s-1];if(e&&e!==`.`&&e!==`..`&&e!==`**`){r=!0;let e=s===1&&i[s+1]===`**`?[`.`]:[];i.splice(s-1,2,...e),i.length===0&&i.push(``),s=Math.max(s-2,o)}}}}while(r);return e}secondPhasePreProcess(e){let t=/* @__PURE__ */ new Set,n=e.filter(e=>{let n=e.join(`/`);return!t.has(n)&&(t.add(n),!0)}),r=/* @__PURE__ */ new Map;for(let e of n){let t=[];for(let n=0;n<e.length;n++)e[n]===`*`&&t.push(n);t.length&&r.set(t.join(`,`),t)}if(!r.size||n.length*r.size>1e5)return n;let{dot:i}=this.options;return n.filter(e=>{for(let n of r.values()){if(n[n.length-1]>=e.length)continue;let r=[...e],a=!0,o=!1;for(let t of n){let n=e[t];if(n!==`*`){if(!n||n===`**`||n===`.`||n===`..`||!i&&n.startsWith(`.`)){a=!1;break}r[t]=`*`,o=!0}}if(a&&o&&t.has(r.join(`/`)))return!1}return!0})}parseNegate(){if(this.nonegate)return;let e=this.pattern,t=!1,n=0;for(let r=0;r<e.length&&e.charAt(r)===`!`;r++)t=!t,n++;n&&(this.pattern=e.slice(n)),this.negate=t}#x(e,t,n,r){let i=0,a=0,o=this.isWindows?oa(t):-1,s=o===-1?-1:oa(n);if(s!==-1){let e=n[s],r=n[s+1];typeof e!=`string`||typeof r!=`string`?(i=o,a=s):t[o].toLowerCase()===e.toLowerCase()&&t[o+1].toLowerCase()===r.toLowerCase()&&(i=o+2,a=s+2)}else if(this.isWindows){let t=typeof e[0]==`string`&&/^[a-z]:$/i.test(e[0]),r=!t&&e[0]===``&&e[1]===``&&e[2]===`?`&&/^[a-z]:$/i.test(e[3]),o=typeof n[0]==`string`&&/^[a-z]:$/i.test(n[0]),s=!o&&n[0]===``&&n[1]===``&&n[2]===`?`&&typeof n[3]==`string`&&/^[a-z]:$/i.test(n[3]),c=r?3:t?0:void 0,l=s?3:o?0:void 0;if(typeof c==`number`&&typeof l==`number`){let[t,r]=[e[c],n[l]];t.toLowerCase()===r.toLowerCase()&&(a=l+1,i=c+1)}}return e=t,n.includes(G)?this.#S(e,n,r,i,a):this.#T(e,n,r,i,a)}#S(e,t,n,r,i){let{head:a,body:o,tail:s,segments:c}=this.#C(t,n,i);if(a.length){let t=r+a.length;if(!this.#T(e,a,n,r,0,t))return!1;r+=a.length,i+=a.length}let l=0;if(s.length){if(s.length+r>e.length)return!1;let t=e.length-s.length;if(this.#T(e,s,n,t,0))l=s.length;else{if(e[e.length-1]!==``||r+s.length===e.length||(t--,!this.#T(e,s,n,t,0)))return!1;l=s.length+1}}if(!o.length){let t=!!l;for(let n=r;n<e.length-l;n++){let r=String(e[n]);if(t=!0,r===`.`||r===`..`||!this.options.dot&&r.startsWith(`.`))return!1}return n||t}return!!this.#w(e,c,e.length-l,r,0,n,0,!!l,Array(c.length).fill(-1))}#C(e,t,n){let r=this.#u.get(e);r||(r=[],this.#u.set(e,r));let i=n*2+ +!!t,a=r[i];if(a)return a;let o=e.indexOf(G,n),s=e.lastIndexOf(G),c=e.slice(n,o),l=e.slice(o+1,t?void 0:s),u=t?[]:e.slice(s+1),d=[[[],0]],f=d[0],p=0,m=[0];for(let e of l)e===G?(m.push(p),f=[[],0],d.push(f)):(f[0].push(e),p++);d.forEach((e,t)=>{e[1]=p-m[t]});let h={head:c,body:l,tail:u,segments:d};return r[i]=h,h}#w(e,t,n,r,i,a,o,s,c){let l=t[i];if(!l){if(a)return r>=n||r===n-1&&e[r]===``;for(let t=r;t<n;t++){s=!0;let n=e[t];if(n===`.`||n===`..`||!this.options.dot&&n.startsWith(`.`))return!1}return s}let[u,d]=l,f=a?n:n-d;for(;r<=f;){if(r<=c[i])return!1;if(c[i]=r,this.#T(e,u,a,r,0,r+u.length)&&o<this.maxGlobstarRecursion){let l=this.#w(e,t,n,r+u.length,i+1,a,o+1,s,c);if(l!==!1)return l}if(r===f)break;let l=e[r];if(l===`.`||l===`..`||!this.options.dot&&l.startsWith(`.`))return!1;r++}return a||null}#T(e,t,n,r,i,a=e.length){let o,s,c,l;for(o=r,s=i,l=Math.min(a,e.length),c=t.length;o<l&&s<c;o++,s++){let n=t[s],r=e[o];if(n===!1||n===G||!J(n,r))return!1}if(o===l&&s===c)return!0;if(o===l)return n;if(s===c)return o===l-1&&e[o]===``;throw Error(`wtf?`)}braceExpand(){return q(this.pattern,this.options)}#E(){let{pattern:e}=this;if(this.options.nobrace)return this.braceExpand();let t=57344;for(;e.includes(String.fromCharCode(t));)if(++t>63743)return this.braceExpand();let n=String.fromCharCode(t),r=!1,i=e.replace(ii,(e,t,i)=>{let a=Number(t),o=Number(i);return!Number.isSafeInteger(a)||!Number.isSafeInteger(o)||Math.abs(a-o)+1<100?e:(r=!0,`${n}${t}..${i}${n}`)});if(!r)return this.braceExpand();let a=q(i,this.options);for(let e of a)for(let t of e.split(`/`)){let e=t.indexOf(`[`);if(e!==-1&&e<t.lastIndexOf(n)||!this.options.noext&&ai(t,n))return this.braceExpand()}return this.#l=n,a}parse(e){N(e);let t=this.options;if(e===`**`)return G;if(e===``)return``;let{nocase:n,nocaseMagicOnly:r,noext:i=!1,dot:a,normalize:o}=t,s=this.#l,c=s&&e.includes(s)?void 0:li(e,i);if(c!==void 0&&(!n||r||e.toUpperCase()===e.toLowerCase()))return this.#d(c);if(this.#c)return la;let l=this.#s.get(e);return l||(i||di(e),l=new nr(e,{nocase:n,noext:i,dot:a,normalize:o,...s&&{rangeMark:s}}),this.#s.set(e,l)),l}#D(e){return this.preserveMultipleSlashes?e.split(`/`):this.isWindows&&/^\/\/[^/]+/.test(e)?[``,...e.split(/\/+/)]:e.split(/\/+/)}match(e,t=this.partial){if(this.comment)return!1;if(this.empty)return e===``;if(e===`/`&&t)return!0;let n=this.options,r=this.#_(e);if(!r){if(!t&&!this.#r&&(this.#e||this.#t)&&na!==e){na=e;let t=this.#m(e);if(t===`no`)return!n.flipNegate&&this.negate;if(t===`yes`)return n.flipNegate?!0:!this.negate}r=this.#v(e)}let i=r.parts,a=this.#n?r.resolved??=this.#b(i):i,o=this.set,s=i[i.length-1];if(!s)for(let e=i.length-2;!s&&e>=0;e--)s=i[e];for(let e=0;e<o.length;e++){let r=o[e],c=t?void 0:this.#a[e];if(c===`base`?J(r[0],s):c?this.#h(a,r,c):n.matchBase&&r.length===1?this.#x([s],[s],r,t):this.#x(i,a,r,t))return n.flipNegate?!0:!this.negate}return!n.flipNegate&&this.negate}static defaults(e){return R.defaults(e).Minimatch}};R.Minimatch=$,R.escape=rr,R.unescape=P;
//# sourceMappingURL=index.min.js.map

/***/ })

};
;