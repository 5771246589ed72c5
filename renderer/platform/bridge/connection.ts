import { Store } from '../store';

/** Whether the host answers. Only a browser tab can outlive its host. */
export const connection = new Store({ isUp: true });
