export const errors = {
  'input.no_dry_run': 'This route has no trial run, so nothing was done. Send it without {field} to do it for real.',
  'store.contended':
    'Saving failed {times} times, so it was given up. Try again. If it fails again, an admin can run `arsip verify`.',
  'disk.full': 'The disk is full, so this was not saved. Free some space and try again.',
  'auth.required': 'Sign in with a link, or send `Authorization: Bearer TOKEN`.',
  'auth.widget_only': "A widget's token opens only the chat. Sign in for the rest.",
  'auth.foreign_origin': 'Requests from another site need a token instead of the cookie.',
  'rate.exceeded': 'More than {most} requests a minute. Try again in {seconds} s.',
  'body.too_deep': 'The body nests deeper than {most} levels. Flatten it.',
  'body.malformed': 'The body is not valid JSON. Check it and send it again.',
  'body.malformed:multipart': 'The body is not valid multipart form data. Check it and send it again.',
  'web.not_built': 'The web app has not been built. Run `npm run build`.',
  'job.unknown': 'There is no such failed job. It may be running again already.',
  'channel.forbidden': '{channel} is not a channel of yours.',
  'model.off': 'No model is set. Set GOOGLE_GENERATIVE_AI_API_KEY or OPENAI_BASE_URL.',
  'input.too_large': '{what} is larger than {megabytes} MB. Send a smaller one, or split it.',
  'work.too_slow': 'This took more than {seconds} s and was stopped.',
  'wait.timeout': 'This is stored and still being worked on. Look again later.',
  'file.missing': 'The stored file {sha256} is missing. Run `arsip verify`.',
  'model.download_failed':
    'Could not download {path} from {host}: {reason}. Check the network and HF_ENDPOINT, then try again.',
  'model.spent': "Today's {tokens} model tokens are used up. They renew at midnight UTC.",
  'sso.off': 'Single sign-on is not set up here. Ask an admin for a sign-in link.',
  'sso.down': 'The sign-in service is not answering. Try again in a moment, or use a sign-in link.',
  'sso.expired': 'That sign-in took too long, or began in another browser. Start again.',
  'sso.refused':
    'The sign-in service did not sign you in. Try again. If it keeps failing, an admin finds the reason in the log.',
  'sso.unverified':
    'The sign-in service has not confirmed your e-mail address. Confirm it there, or use a sign-in link.',
  'sso.stranger': 'Nobody here has that e-mail address. Ask an admin to invite you.',
  'service.s3_refused':
    'S3 refused the request ({reason}). An admin should check S3_URL, S3_REGION, S3_ACCESS_KEY and S3_SECRET_KEY.',
  'service.down': '{service} is not answering. Try again in a moment.',
  'record.taken': 'Another record already has one of these values.',
  'cursor.invalid': 'This cursor is not valid. Pass the `next` of the page before.',
  'route.unknown': 'There is no {method} {path}. /api/openapi.json lists the routes.',
} as const;

export const phrases = {
  downloadFailed: 'The better photo reader could not be downloaded',
  downloadLater: '{reason} Arsip works without it. You can download it later, under Admin → System.',
  'large.request': 'The request',
  'large.file': 'This file',
  'large.xls': 'This .xls or locked workbook',
  'large.record': 'This record',
  'large.state': 'The state',
  failed: 'Arsip failed to do this. Its log has the cause.',
  'mcp.noStream': 'Arsip sends no MCP messages unasked. Use POST.',
  'mcp.noTool': 'There is no tool "{name}". See tools/list.',
} as const;
