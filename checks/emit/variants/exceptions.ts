export type ConsumerName = string;
export const EXCEPTIONS: any[] = [];
