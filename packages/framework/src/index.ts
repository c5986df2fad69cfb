export { App, App as default, app } from './app.ts'
export type { Client, Range, ValidationRule, Validator, ValidatorFactory } from '@livewright/protocol'
export type { IndexHandle } from './data/index-handle.ts'
export type { IndexFunction, IndexInput, IndexOutput } from './data/index-streams.ts'
export type { ForeignModel, IndexedRow, Model, ReadableModel } from './data/model.ts'
export type { Operation } from './data/operations.ts'
export type { DataPath, RangeInput } from './data/path.ts'
export type * from './definition/calls.ts'
export type { AppConfig, ServiceEntry } from './definition/config.ts'
export type {
  AccessContext,
  ActionContext,
  Emit,
  EmittedEvent,
  HandlerContext,
  Service,
  ServiceConfig,
  TriggerContext,
  Triggers,
  ViewContext
} from './definition/context.ts'
export type { Authenticator, ClientCredentials, Processor, ProcessorContext, RoleChecker } from './definition/hooks.ts'
export type { ParametersOf, StoredOf } from './definition/inference.ts'
export type { AnyRow, IndexDefinition, ModelDefinition, ProcessedModel, RowOf } from './definition/model.ts'
export { typeNameOf } from './definition/properties.ts'
export type { ModelReference, Properties, PropertyDefinition } from './definition/properties.ts'
export type { ServiceDefinition } from './definition/service.ts'
export type { Clock, EndpointRequest, Logger } from './engine/contract.ts'
export { DefinitionError } from './errors.ts'
export { ObservableList, ObservableValue } from './live/observable.ts'
export type { Observable, Observer } from './live/observable.ts'
export { suggestNames } from './util/nearest.ts'
