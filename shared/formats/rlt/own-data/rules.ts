import * as v from 'valibot';
import type { TableRules } from '../../contract/tables';
import { isExport, readExport } from './app-export';
import { TABLES } from './columns';
import { alone, merge } from './merge';
import { LEAGUE_NOTE, LEAGUE_PICTURES, OWN_LEAGUE } from './stored';

export const tableRules: TableRules = {
  dataSet: OWN_LEAGUE,
  note: {
    path: LEAGUE_NOTE,
    version: 1,
    schema: v.object({ tables: v.record(v.string(), v.array(v.record(v.string(), v.string()))) }),
  },
  pictureFolder: LEAGUE_PICTURES,
  tables: TABLES,
  isExport,
  readExport,
  merge,
  alone,
};
