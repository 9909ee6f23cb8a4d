import { DataTypeNode, OperationNodeTransformer, RawNode, type ColumnDefinitionNode, type KyselyPlugin } from 'kysely';

class ByteOrderedText extends OperationNodeTransformer {
  protected override transformColumnDefinition(column: ColumnDefinitionNode): ColumnDefinitionNode {
    const isText = DataTypeNode.is(column.dataType) && column.dataType.dataType === 'text';
    return isText ? { ...column, dataType: RawNode.createWithSql('text collate "C"') } : column;
  }
}

/**
 * Makes the migrations' text columns sort by byte, as SQLite's do, whatever the server's language. Paging and
 * searching by ranges of keys depend on it.
 */
export const byteOrder: KyselyPlugin = {
  transformQuery: ({ node }) =>
    node.kind === 'CreateTableNode' || node.kind === 'AlterTableNode'
      ? new ByteOrderedText().transformNode(node)
      : node,
  transformResult: ({ result }) => Promise.resolve(result),
};
