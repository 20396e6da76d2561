"use strict";
exports.id = 360;
exports.ids = [360];
exports.modules = {

/***/ 6360:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HashThread: function() { return /* binding */ HashThread; },
  startThread: function() { return /* binding */ startThread; }
});

// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(5919);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(2991);
;// CONCATENATED MODULE: ./build/compiled/base/io/hash-thread-body.js
/**
 * The thread's whole program. It is passed as text, since a bundle has no file to start a thread
 * from, so it must use nothing from outside itself.
 */
function hashThreadBody(fs, crypto, { MessageChannel, parentPort }, zlib) {
    let buffer = Buffer.alloc(0);
    const statesBeforeChunks = [];
    // Memory that is sent to a closed port is freed at once. Left to the collector, inflated parts
    // raise the peak memory of the benchmark's check with v1 by 12%.
    const nowhere = new MessageChannel().port1;
    nowhere.close();
    function read(descriptor, position, length) {
        if (buffer.length < length)
            buffer = Buffer.allocUnsafe(length);
        for (let done = 0; done < length;) {
            const count = fs.readSync(descriptor, buffer, done, length - done, position + done);
            if (count === 0)
                throw new Error('it shrank while it was being read');
            done += count;
        }
        return buffer.subarray(0, length);
    }
    function readChunk({ descriptor, size, chunkSize }, index) {
        return read(descriptor, index * chunkSize, Math.min(chunkSize, size - index * chunkSize));
    }
    function hashFile(task) {
        const first = task.sharedChunks ?? 0;
        const hash = (first > 0 && statesBeforeChunks[first]) || crypto.createHash('sha256');
        for (let index = first; index * task.chunkSize < task.size; index++) {
            hash.update(readChunk(task, index));
            statesBeforeChunks[index + 1] = hash.copy();
        }
        return [hash.digest()];
    }
    function hashChunk(task, index) {
        const hash = crypto.createHash(task.algorithm).update(task.prefix);
        return hash.update(readChunk(task, index)).digest();
    }
    function hashPart({ descriptor, chunkSize, parts }, index) {
        const { offset, length, inflatedSize, algorithm } = parts[index];
        const hash = crypto.createHash(algorithm);
        if (inflatedSize === undefined) {
            for (let done = 0; done < length; done += chunkSize)
                hash.update(read(descriptor, offset + done, Math.min(chunkSize, length - done)));
            return hash.digest();
        }
        const deflated = read(descriptor, offset, length);
        try {
            const options = { maxOutputLength: inflatedSize, chunkSize: inflatedSize + 64 };
            const content = zlib.inflateRawSync(deflated, options);
            if (content.length !== inflatedSize)
                return Buffer.alloc(0);
            hash.update(content);
            if (inflatedSize > Buffer.poolSize)
                nowhere.postMessage(null, [content.buffer]);
            return hash.digest();
        }
        catch {
            return Buffer.alloc(0);
        }
    }
    function fromTheEnd(claims, digestOf) {
        const digests = [];
        for (let index = claims.length - 1; index >= 0; index--) {
            if (Atomics.exchange(claims, index, 1) !== 0)
                break;
            digests.push(digestOf(index));
        }
        return digests.reverse();
    }
    function perform(task) {
        if ('parts' in task)
            return fromTheEnd(task.claims, (index) => hashPart(task, index));
        if ('claims' in task)
            return fromTheEnd(task.claims, (index) => hashChunk(task, index));
        return hashFile(task);
    }
    parentPort?.on('message', (task) => {
        try {
            parentPort.postMessage({ digests: perform(task) });
        }
        catch (error) {
            parentPort.postMessage({ failure: error.message });
        }
    });
}

// EXTERNAL MODULE: ./build/compiled/base/io/scan.js
var scan = __webpack_require__(2614);
;// CONCATENATED MODULE: ./build/compiled/base/io/hash-thread.js




const PROGRAM = `(${hashThreadBody.toString()})(...['fs', 'crypto', 'worker_threads', 'zlib'].map((name) => require('node:' + name)))`;
/**
 * A second thread that hashes a file while this one parses and compares. It reads the file by
 * itself, which costs less than handing it the bytes. It does its tasks in the order given.
 */
class HashThread {
    constructor(worker) {
        this.worker = worker;
        this.waiting = [];
        const fail = (failure) => {
            this.failure ??= { failure };
            for (const settle of this.waiting.splice(0))
                settle(this.failure);
        };
        worker.on('message', (reply) => this.waiting.shift()?.(reply));
        worker.on('error', (error) => fail(error.message));
        worker.on('exit', () => fail('its hashing was stopped'));
    }
    ask(file, task) {
        const answer = new Promise((settle) => this.failure ? settle(this.failure) : this.waiting.push(settle)).then((reply) => {
            if ('failure' in reply)
                throw (0,failures/* fileError */.zS)('unreadable-input', file.name, reply.failure);
            return reply.digests;
        });
        this.last = answer.catch(() => undefined); // Nobody waits for it if the caller fails first.
        this.worker.postMessage({
            descriptor: file.descriptor,
            size: file.size,
            chunkSize: scan/* CHUNK_SIZE */.OZ,
            ...task,
        });
        return answer;
    }
    /** Waits until it reads no file any more. An abort ends it. */
    async rest(signal) {
        await (signal?.aborted ? this.stop() : this.last);
    }
    async stop() {
        await this.worker.terminate();
    }
    /**
     * Starts on a file's SHA-256. Its first `sharedChunks` chunks are those of the file before it.
     */
    sha256(file, sharedChunks = 0) {
        return this.ask(file, { sharedChunks });
    }
    shareChunks(file, task, count) {
        return this.share(file, task, count);
    }
    /** It holds a deflated part in memory whole. */
    shareParts(file, parts) {
        return this.share(file, { parts }, parts.length);
    }
    share(file, task, count) {
        const claims = new Int32Array(new SharedArrayBuffer(count * 4));
        const theirs = this.ask(file, { ...task, claims });
        let claimed = 0;
        return {
            claim(index) {
                if (index === claimed && index < count && Atomics.exchange(claims, index, 1) === 0)
                    claimed++;
                return index < claimed || index >= count;
            },
            rest: () => (claimed === count ? Promise.resolve([]) : theirs),
        };
    }
}
function startThread() {
    try {
        return new HashThread(new external_node_worker_threads_.Worker(PROGRAM, { eval: true, execArgv: [], env: {} }));
    }
    catch {
        return undefined; // Node's permission model can forbid threads.
    }
}


/***/ })

};
;