import { installNodeHost } from '#node';

installNodeHost();
