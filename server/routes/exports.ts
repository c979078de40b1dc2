import { exportViewOf, exportViewSchema } from '../../src/exports/export.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { download } from '../http/download.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'get',
    path: '/api/exports/:id',
    summary: 'How far an export has come, and its links',
    returns: exportViewSchema,
    handle: async ({ app, viewer, params }) => exportViewOf(await app.exports.get(viewer, params.id)),
  }),
  route({
    method: 'get',
    path: '/api/exports/:id/files/:position',
    summary: 'One file of a finished export',
    returns: 'application/octet-stream',
    async handle({ app, viewer, params }) {
      const { status, files } = await app.exports.get(viewer, params.id);
      if (status === 'expired') throw new ArsipError('gone', 'export.expired', 'This link has expired. Export again.');
      const file = files[Number(params.position)];
      if (!file) throw new ArsipError('missing', 'export.no_file', `This export is ${status} and has no such file.`);
      return download(app.files, file);
    },
  }),
];
