/**
 * The families of methods, in the order of the reference. Each is a class that only holds methods, and that knows no
 * other family. To add one, name it in both lists.
 */
import { ChunkMethods } from './chunks';
import { CollectMethods } from './collect';
import { CombinatoricsMethods } from './combinatorics';
import { CombineMethods } from './combine';
import { CountingMethods } from './counting';
import { EffectMethods } from './effects';
import { FillMethods } from './fill';
import { FilterMethods } from './filter';
import { GroupMethods } from './group';
import { GuardMethods } from './guards';
import { InspectMethods } from './inspect';
import { JavaScriptMethods } from './javascript';
import { JoinMethods } from './join';
import { LazyChunkMethods } from './lazy-chunks';
import { OneShotMethods } from './one-shot';
import { OrderMethods } from './order';
import { PickMethods } from './pick';
import { ProjectMethods } from './project';
import { ReduceMethods } from './reduce';
import { ReshapeMethods } from './reshape';
import { ScanMethods } from './scans';
import { SearchMethods } from './search';
import { SetMethods } from './sets';
import { SliceMethods } from './slice';
import { SummaryMethods } from './summary';
import { TestMethods } from './test';
import { WindowMethods } from './windows';

/** @internal */
export const families = [
  FilterMethods,
  ProjectMethods,
  SliceMethods,
  CombineMethods,
  FillMethods,
  OrderMethods,
  SetMethods,
  GroupMethods,
  ChunkMethods,
  JoinMethods,
  PickMethods,
  TestMethods,
  ReduceMethods,
  CollectMethods,
  JavaScriptMethods,
  WindowMethods,
  ScanMethods,
  GuardMethods,
  ReshapeMethods,
  SearchMethods,
  CountingMethods,
  CombinatoricsMethods,
  LazyChunkMethods,
  OneShotMethods,
  EffectMethods,
  SummaryMethods,
  InspectMethods,
];

export interface Methods<out T>
  extends
    FilterMethods<T>,
    ProjectMethods<T>,
    SliceMethods<T>,
    CombineMethods<T>,
    FillMethods<T>,
    OrderMethods<T>,
    SetMethods<T>,
    GroupMethods<T>,
    ChunkMethods<T>,
    JoinMethods<T>,
    PickMethods<T>,
    TestMethods<T>,
    ReduceMethods<T>,
    CollectMethods<T>,
    JavaScriptMethods<T>,
    WindowMethods<T>,
    ScanMethods<T>,
    GuardMethods<T>,
    ReshapeMethods<T>,
    SearchMethods<T>,
    CountingMethods<T>,
    CombinatoricsMethods<T>,
    LazyChunkMethods<T>,
    OneShotMethods<T>,
    EffectMethods<T>,
    SummaryMethods<T>,
    InspectMethods<T> {}

/** @internal Gives `prototype` the methods of these families. */
export function adopt(prototype: object, ...from: { prototype: object }[]): void {
  for (const family of from) {
    const methods = Object.getOwnPropertyDescriptors(family.prototype);
    Reflect.deleteProperty(methods, 'constructor');
    Object.defineProperties(prototype, methods);
  }
}
