import { gzipFormat } from './gzip.js';
import { tarFormat } from './tar.js';
import { zipFormat } from './zip.js';

/** The archives that are opened. They are known by their content, whatever their names are. */
export const ARCHIVE_FORMATS = [gzipFormat, zipFormat, tarFormat];
export const DEEPEST_NESTING = 4;
