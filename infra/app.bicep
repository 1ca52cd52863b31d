// The API and the add-in's files, on Flex Consumption. The bundle says which routes need a key.

param suffix string
param location string
param tags object
param identityId string
param clientId string
param blobEndpoint string
param packageContainer string
param insightsConnection string
param allowedOrigins array
param nodeVersion string
param instanceMemoryMB int
param maximumInstances int
param readyInstances int
param requestsPerInstance int

var siteName = 'creditcells-${suffix}'

// A task pane served by `npm run sideload` may be pointed at this app.
var sideloadOrigin = 'https://localhost:7071'

resource plan 'Microsoft.Web/serverfarms@2023-12-01' = {
  name: 'plan-creditcells-${suffix}'
  location: location
  tags: tags
  kind: 'functionapp'
  sku: {
    name: 'FC1'
    tier: 'FlexConsumption'
  }
  properties: { reserved: true }
}

resource site 'Microsoft.Web/sites@2023-12-01' = {
  name: siteName
  location: location
  tags: union(tags, { 'azd-service-name': 'api' })
  kind: 'functionapp,linux'
  identity: {
    type: 'UserAssigned'
    userAssignedIdentities: { '${identityId}': {} }
  }
  properties: {
    serverFarmId: plan.id
    httpsOnly: true
    functionAppConfig: {
      runtime: {
        name: 'node'
        version: nodeVersion
      }
      deployment: {
        storage: {
          type: 'blobContainer'
          value: '${blobEndpoint}${packageContainer}'
          authentication: {
            type: 'UserAssignedIdentity'
            userAssignedIdentityResourceId: identityId
          }
        }
      }
      scaleAndConcurrency: {
        instanceMemoryMB: instanceMemoryMB
        maximumInstanceCount: maximumInstances
        alwaysReady: readyInstances == 0 ? [] : [{ name: 'http', instanceCount: readyInstances }]
        triggers: {
          http: { perInstanceConcurrency: requestsPerInstance }
        }
      }
    }
    siteConfig: {
      minTlsVersion: '1.2'
      cors: {
        allowedOrigins: union([sideloadOrigin], allowedOrigins)
        supportCredentials: false
      }
      appSettings: [
        // The worker is never recycled, and the host shares the instance, so its heap gets only half.
        { name: 'NODE_OPTIONS', value: '--max-old-space-size=${instanceMemoryMB / 2}' }
        { name: 'AzureWebJobsStorage__credential', value: 'managedidentity' }
        { name: 'AzureWebJobsStorage__clientId', value: clientId }
        { name: 'AzureWebJobsStorage__blobServiceUri', value: blobEndpoint }
        { name: 'APPLICATIONINSIGHTS_CONNECTION_STRING', value: insightsConnection }
        { name: 'APPLICATIONINSIGHTS_AUTHENTICATION_STRING', value: 'ClientId=${clientId};Authorization=AAD' }
      ]
    }
  }
}

output name string = site.name
output address string = 'https://${site.properties.defaultHostName}'
