export interface Progress {
    phase: 'download' | 'verify' | 'compare' | 'write';
    /** The file being worked on. */
    path: string;
    /** Bytes so far. */
    done: number;
    /** Bytes in all; missing when a server does not say. */
    total?: number;
}
/** What every long call takes. */
export interface Control {
    signal?: AbortSignal;
    onProgress?: (progress: Progress) => void;
}
