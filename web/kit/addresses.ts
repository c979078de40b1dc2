const LOOPBACK = /^(127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|(.+\.)?localhost)$/;

/** Whether an address leads each device to itself, and so to Arsip only on the computer that runs it. */
export const isLoopback = (url: string): boolean => LOOPBACK.test(new URL(url).hostname);
