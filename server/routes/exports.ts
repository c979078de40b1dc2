import { exportViewOf, exportViewSchema } from '../../src/exports/export.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { phrase } from '../../src/lib/localizer.ts';
import { withErrorFor } from '../../src/lib/stored-error.ts';
import { download } from '../http/download.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'get',
    path: '/api/exports/:id',
    summary: 'How far an export has come, and its links',
    returns: exportViewSchema,
    handle: async ({ app, viewer, params }) =>
      exportViewOf(withErrorFor(viewer, await app.exports.get(viewer, params.id))),
  }),
  route({
    method: 'get',
    path: '/api/exports/:id/files/:position',
    summary: 'One file of a finished export',
    returns: 'application/octet-stream',
    async handle({ app, viewer, params }) {
      const { status, files } = await app.exports.get(viewer, params.id);
      if (status === 'expired') throw ArsipError.of('gone', 'export.expired');
      const file = files[Number(params.position)];
      if (!file) throw ArsipError.of('missing', 'export.no_file', { status: phrase(`common.status.${status}`) });
      return download(app.files, file);
    },
  }),
];
