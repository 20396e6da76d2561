import { Worker } from "node:worker_threads";
import { lr as CHUNK_SIZE, mi as fileError } from "./core.js";
// build/compiled/io/hash-thread-body.js
function hashThreadBody(fs, crypto, { parentPort }) {
	let buffer = Buffer.alloc(0);
	const statesBeforeChunks = [];
	function readChunk({ descriptor, size, chunkSize }, index) {
		if (buffer.length < chunkSize) buffer = Buffer.allocUnsafe(chunkSize);
		const chunk = buffer.subarray(0, Math.min(chunkSize, size - index * chunkSize));
		for (let done = 0; done < chunk.length;) {
			const count = fs.readSync(descriptor, chunk, done, chunk.length - done, index * chunkSize + done);
			if (count === 0) throw new Error("it shrank while it was being read");
			done += count;
		}
		return chunk;
	}
	function hashFile(task) {
		const first = task.sharedChunks ?? 0;
		const hash = first > 0 && statesBeforeChunks[first] || crypto.createHash("sha256");
		for (let index = first; index * task.chunkSize < task.size; index++) {
			hash.update(readChunk(task, index));
			statesBeforeChunks[index + 1] = hash.copy();
		}
		return [hash.digest()];
	}
	function hashChunks(task) {
		const digests = [];
		for (let index = task.claims.length - 1; index >= 0; index--) {
			if (Atomics.exchange(task.claims, index, 1) !== 0) break;
			digests.push(crypto.createHash(task.algorithm).update(task.prefix).update(readChunk(task, index)).digest());
		}
		return digests.reverse();
	}
	parentPort?.on("message", (task) => {
		try {
			parentPort.postMessage({ digests: "claims" in task ? hashChunks(task) : hashFile(task) });
		} catch (error) {
			parentPort.postMessage({ failure: error.message });
		}
	});
}
// build/compiled/io/hash-thread.js
const PROGRAM = `(${hashThreadBody.toString()})(...['fs', 'crypto', 'worker_threads'].map((name) => require('node:' + name)))`;
var HashThread = class {
	constructor(worker) {
		this.worker = worker;
		this.waiting = [];
		const fail = (failure) => {
			this.failure ??= { failure };
			for (const settle of this.waiting.splice(0)) settle(this.failure);
		};
		worker.on("message", (reply) => this.waiting.shift()?.(reply));
		worker.on("error", (error) => fail(error.message));
		worker.on("exit", () => fail("its hashing was stopped"));
	}
	ask(file, task) {
		const answer = new Promise((settle) => this.failure ? settle(this.failure) : this.waiting.push(settle)).then((reply) => {
			if ("failure" in reply) throw fileError("unreadable-input", file.name, reply.failure);
			return reply.digests;
		});
		this.last = answer.catch(() => void 0);
		this.worker.postMessage({
			descriptor: file.descriptor,
			size: file.size,
			chunkSize: CHUNK_SIZE,
			...task
		});
		return answer;
	}
	async rest(signal) {
		await (signal?.aborted ? this.stop() : this.last);
	}
	async stop() {
		await this.worker.terminate();
	}
	sha256(file, sharedChunks = 0) {
		return this.ask(file, { sharedChunks });
	}
	shareChunks(file, task, count) {
		const claims = new Int32Array(new SharedArrayBuffer(count * 4));
		const theirs = this.ask(file, {
			...task,
			claims
		});
		let claimed = 0;
		return {
			claim(index) {
				if (index === claimed && index < count && Atomics.exchange(claims, index, 1) === 0) claimed++;
				return index < claimed || index >= count;
			},
			rest: () => claimed === count ? Promise.resolve([]) : theirs
		};
	}
};
function startThread() {
	try {
		return new HashThread(new Worker(PROGRAM, {
			eval: true,
			execArgv: [],
			env: {}
		}));
	} catch {
		return;
	}
}
export { startThread };
